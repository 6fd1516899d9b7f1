<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name></name>
    <message>
        <source>Trainee</source>
        <translation>Účastník</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Cvičení</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>Zbývá</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Body</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Hlášení</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Spojení</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Třída</translation>
    </message>
    <message>
        <source>ended</source>
        <translation>skončeno</translation>
    </message>
    <message>
        <source>{time}, waits</source>
        <translation>{time}, čeká</translation>
    </message>
    <message>
        <source>{time}, paused</source>
        <translation>{time}, pauza</translation>
    </message>
    <message>
        <source>{score}, unsafe act</source>
        <translation>{score}, ohrožení bezpečnosti</translation>
    </message>
    <message>
        <source>{now} (exam: {score})</source>
        <translation>{now} (zkouška: {score})</translation>
    </message>
    <message>
        <source>{count}, unseen {unseen}</source>
        <translation>{count}, nepotvrzeno {unseen}</translation>
    </message>
    <message>
        <source>NO LINK</source>
        <translation>BEZ SPOJENÍ</translation>
    </message>
    <message>
        <source>at the desk</source>
        <translation>připojen</translation>
    </message>
    <message>
        <source>nobody at the desk</source>
        <translation>bez obsluhy</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Stanice</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Směna</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Režim</translation>
    </message>
    <message>
        <source>Time taken</source>
        <translation>Doba trvání</translation>
    </message>
    <message>
        <source>not reached</source>
        <translation>nesplněno</translation>
    </message>
    <message>
        <source>Timeline. A dark bar at a crossing is Stůj, and a light one Volno. ● command, ◆ documented command, ✕ refused, ★ incident; ▼ in the last lane, points lost.</source>
        <translation>Časová osa. Tmavý pruh u přechodu je Stůj, světlý Volno. ● povel, ◆ dokumentovaný povel, ✕ odmítnutý povel, ★ mimořádná událost; ▼ v posledním řádku ztráta bodů.</translation>
    </message>
    <message>
        <source>Train graph. A solid line is a train&apos;s run, and a dashed one its plan.</source>
        <translation>Grafikon. Plná čára je skutečná jízda vlaku, čárkovaná jízda podle jízdního řádu.</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Cíle</translation>
    </message>
    <message>
        <source>Points lost</source>
        <translation>Ztracené body</translation>
    </message>
    <message>
        <source>No point was lost.</source>
        <translation>Bez ztráty bodu.</translation>
    </message>
    <message>
        <source>Course of the shift</source>
        <translation>Průběh směny</translation>
    </message>
    <message>
        <source>Pedestrians</source>
        <translation>Chodci</translation>
    </message>
    <message>
        <source>What was done well</source>
        <translation>Co se povedlo</translation>
    </message>
    <message>
        <source>Course of the exercise</source>
        <translation>Průběh cvičení</translation>
    </message>
    <message>
        <source>Second try</source>
        <translation>Opravný pokus</translation>
    </message>
    <message>
        <source>Exam</source>
        <translation>Zkouška</translation>
    </message>
    <message>
        <source>Guided</source>
        <translation>S nápovědou</translation>
    </message>
    <message>
        <source>seed {seed}</source>
        <translation>varianta {seed}</translation>
    </message>
    <message>
        <source>The exam&apos;s result stands: {verdict}</source>
        <translation>Výsledek zkoušky platí: {verdict}</translation>
    </message>
    <message>
        <source>Passed, {score} of {full}</source>
        <translation>Splněno, {score} ze {full}</translation>
    </message>
    <message>
        <source>Failed, {score} of {full}</source>
        <translation>Nesplněno, {score} ze {full}</translation>
    </message>
    <message>
        <source>An unsafe act fails the shift, whatever the score.</source>
        <translation>Při ohrožení bezpečnosti je směna nesplněna bez ohledu na počet bodů.</translation>
    </message>
    <message>
        <source>An unsafe act fails the exercise, whatever the score.</source>
        <translation>Při ohrožení bezpečnosti je cvičení nesplněno bez ohledu na počet bodů.</translation>
    </message>
    <message>
        <source>Every goal must be reached to pass.</source>
        <translation>Cvičení je splněno, jen když splníte všechny cíle.</translation>
    </message>
    <message>
        <source>The score is below the pass mark.</source>
        <translation>Počet bodů ke splnění nestačí.</translation>
    </message>
    <message>
        <source>{count} in all</source>
        <translation>celkem {count}</translation>
    </message>
    <message>
        <source>Alarms acknowledged in time: {what}, within {time} at most</source>
        <translation>Včas potvrzená poruchová hlášení: {what}, nejpozději do {time}</translation>
    </message>
    <message>
        <source>Trains seen through with no needless waiting: {what}</source>
        <translation>Vlaky odbavené bez zbytečného čekání: {what}</translation>
    </message>
    <message>
        <source>Routes set, with no command refused: {what}</source>
        <translation>Cesty postavené bez odmítnutého povelu: {what}</translation>
    </message>
    <message>
        <source>Documented commands rightly given: {what}</source>
        <translation>Správně zadané dokumentované povely: {what}</translation>
    </message>
    <message>
        <source>Calls made without a slip: {what}</source>
        <translation>Hovory vyřízené bez chyby: {what}</translation>
    </message>
    <message>
        <source>No needless Stůj at {what}</source>
        <translation>Bez zbytečného uzavření: {what}</translation>
    </message>
    <message>
        <source>Nothing unsafe was done, and no incident caused</source>
        <translation>Bez ohrožení bezpečnosti a bez zaviněné mimořádné události</translation>
    </message>
    <message>
        <source>{punctual} of {trains}</source>
        <translation>{punctual} z {trains}</translation>
    </message>
    <message>
        <source>Trains at most {minutes} min late: {count}</source>
        <translation>Vlaky se zpožděním do {minutes} min: {count}</translation>
    </message>
    <message>
        <source>Delay in all: {minutes} min</source>
        <translation>Zpoždění celkem: {minutes} min</translation>
    </message>
    <message>
        <source>Punctuality</source>
        <translation>Plnění jízdního řádu</translation>
    </message>
    <message>
        <source>No train was due.</source>
        <translation>Žádný vlak nebyl v plánu.</translation>
    </message>
    <message>
        <source>Incidents</source>
        <translation>Mimořádné události</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Žádné.</translation>
    </message>
    <message>
        <source>Emergency measures</source>
        <translation>Nouzové úkony</translation>
    </message>
    <message>
        <source>Time of Stůj</source>
        <translation>Doba uzavření přechodů a přejezdů</translation>
    </message>
    <message>
        <source>Emergency opening from the panel</source>
        <translation>Nouzové otevření z desky</translation>
    </message>
    <message>
        <source>{measure}: there was no need</source>
        <translation>{measure}: nebylo třeba</translation>
    </message>
    <message>
        <source>{crossing}, blind users</source>
        <translation>{crossing}, nevidomí</translation>
    </message>
    <message>
        <source>{who}: {waited} of {people} had to wait, the longest for {time}</source>
        <translation>{who}: s čekáním {waited} z {people}, nejdéle {time}</translation>
    </message>
    <message>
        <source>{who}: nobody had to wait ({people} in all)</source>
        <translation>{who}: nikdo nečekal (celkem {people})</translation>
    </message>
    <message>
        <source>Local control box of {element}</source>
        <translation>Skříňka místní obsluhy {element}</translation>
    </message>
    <message>
        <source>Starting closes the station that is open now.</source>
        <translation>Spuštěním se zavře právě otevřená stanice.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Spustit</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Uzavřít</translation>
    </message>
    <message>
        <source>End closing</source>
        <translation>Zrušit uzavření</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Otevřít</translation>
    </message>
    <message>
        <source>End opening</source>
        <translation>Zrušit otevření</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Přezkoušet</translation>
    </message>
    <message>
        <source>Obstacle on {element}</source>
        <translation>Překážka na {element}</translation>
    </message>
    <message>
        <source>Leave one</source>
        <translation>Položit</translation>
    </message>
    <message>
        <source>Clear it</source>
        <translation>Odstranit</translation>
    </message>
    <message>
        <source>Key of the mechanical crossing in {element}</source>
        <translation>Klíč mechanického přejezdu v úseku {element}</translation>
    </message>
    <message>
        <source>Take it</source>
        <translation>Vyjmout</translation>
    </message>
    <message>
        <source>Return it</source>
        <translation>Vrátit</translation>
    </message>
    <message>
        <source>none</source>
        <translation>žádné</translation>
    </message>
    <message>
        <source>now on {section}</source>
        <translation>nyní na {section}</translation>
    </message>
    <message>
        <source>track {track}</source>
        <translation>kolej {track}</translation>
    </message>
    <message>
        <source>+{minutes} min</source>
        <translation>+{minutes} min</translation>
    </message>
    <message>
        <source>reported</source>
        <translation>ohlášena</translation>
    </message>
    <message>
        <source>not yet reported</source>
        <translation>dosud neohlášena</translation>
    </message>
    <message>
        <source>fault of the {parts}</source>
        <translation>porucha – {parts}</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>porucha</translation>
    </message>
    <message>
        <source>{element}: possession, {text}</source>
        <translation>{element}: výluka, {text}</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Zrušit</translation>
    </message>
    <message>
        <source>Reads occupied with no train</source>
        <translation>Hlásí obsazení bez vlaku</translation>
    </message>
    <message>
        <source>The signal is dark</source>
        <translation>Návěstidlo je zhaslé</translation>
    </message>
    <message>
        <source>Loss of detection</source>
        <translation>Ztráta dohledu</translation>
    </message>
    <message>
        <source>Mast {mast}: channel {channel} of the light is dark</source>
        <translation>Stožár {mast}: nesvítí {channel}. kanál světla</translation>
    </message>
    <message>
        <source>Mast {mast}: sound source {channel} is silent</source>
        <translation>Stožár {mast}: nezní {channel}. zdroj zvuku</translation>
    </message>
    <message>
        <source>The receiver hears no blind user&apos;s transmitter</source>
        <translation>Přijímač nereaguje na vysílač nevidomého</translation>
    </message>
    <message>
        <source>Passenger information has failed</source>
        <translation>Porucha informování cestujících</translation>
    </message>
    <message>
        <source>The barriers are stuck</source>
        <translation>Závory se zasekly</translation>
    </message>
    <message>
        <source>Pre-ring timer {channel} has failed</source>
        <translation>Porucha {channel}. časovače předzváněcí doby</translation>
    </message>
    <message>
        <source>The obstacle detector has failed</source>
        <translation>Porucha detektoru překážek</translation>
    </message>
    <message>
        <source>The mechanical crossing&apos;s key is not supervised</source>
        <translation>Ztráta dohledu klíče mechanického přejezdu</translation>
    </message>
    <message>
        <source>Train detection has failed</source>
        <translation>Porucha zjišťování volnosti</translation>
    </message>
    <message>
        <source>The interlocking has failed</source>
        <translation>Porucha stavědla</translation>
    </message>
    <message>
        <source>The mains supply has failed</source>
        <translation>Výpadek napájení ze sítě</translation>
    </message>
    <message>
        <source>The line block has failed</source>
        <translation>Porucha traťového zabezpečovacího zařízení</translation>
    </message>
    <message>
        <source>A crossing on the line has failed</source>
        <translation>Porucha přejezdu na trati</translation>
    </message>
</context>
<context>
    <name>AttemptWatcher</name>
    <message>
        <source>Handover</source>
        <translation>Odevzdávka služby</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Cvičení</translation>
    </message>
</context>
<context>
    <name>ChoiceDialog</name>
    <message>
        <source>Close</source>
        <translation>Zavřít</translation>
    </message>
</context>
<context>
    <name>ClockBar</name>
    <message>
        <source>The moment to rewind to</source>
        <translation>Okamžik, na který se simulace vrátí</translation>
    </message>
    <message>
        <source>To before the previous command or alarm</source>
        <translation>Před předchozí povel nebo hlášení</translation>
    </message>
    <message>
        <source>To before the next command or alarm</source>
        <translation>Před další povel nebo hlášení</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Současnost</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Vrátit</translation>
    </message>
    <message>
        <source>Rewind to {time}</source>
        <translation>Vrátit na {time}</translation>
    </message>
    <message>
        <source>{what} (and {count} more)</source>
        <translation>{what} (a další: {count})</translation>
    </message>
    <message>
        <source>Marks: commands above, alarms below</source>
        <translation>Značky: nahoře povely, dole poruchová hlášení</translation>
    </message>
    <message>
        <source>Just before: {what}</source>
        <translation>Těsně před: {what}</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Hodiny</translation>
    </message>
</context>
<context>
    <name>ExerciseChooser</name>
    <message>
        <source>Exercises – JOP</source>
        <translation>Cvičení – JOP</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Cvičení</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Obtížnost</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Stanice</translation>
    </message>
    <message>
        <source>Best result</source>
        <translation>Nejlepší výsledek</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Cvičení</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Kdy</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Režim</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Výsledek</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Varianta</translation>
    </message>
    <message>
        <source>Past results</source>
        <translation>Dosavadní výsledky</translation>
    </message>
    <message>
        <source>Guided: hints point at the next step</source>
        <translation>S nápovědou, která ukazuje další krok</translation>
    </message>
    <message>
        <source>Exam: no help, no pause</source>
        <translation>Zkouška: bez nápovědy a bez pauzy</translation>
    </message>
    <message>
        <source>New shift…</source>
        <translation>Nová směna…</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>Pokračovat v uloženém…</translation>
    </message>
    <message>
        <source>Briefing</source>
        <translation>Zadání</translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation>Účastník</translation>
    </message>
    <message>
        <source>cannot be used</source>
        <translation>nelze použít</translation>
    </message>
    <message>
        <source>basic</source>
        <translation>nízká</translation>
    </message>
    <message>
        <source>intermediate</source>
        <translation>střední</translation>
    </message>
    <message>
        <source>advanced</source>
        <translation>vysoká</translation>
    </message>
    <message>
        <source>{station} · up to {time}</source>
        <translation>{station} · nejvýše {time}</translation>
    </message>
    <message>
        <source>Free running at {station}</source>
        <translation>Volný provoz: {station}</translation>
    </message>
    <message>
        <source>An exam tells only the situation, once it has opened. Its trains, tracks, times and faults may differ each time.</source>
        <translation>Při zkoušce se dozvíte jen situaci, a to až po spuštění. Vlaky, koleje, časy i poruchy mohou být pokaždé jiné.</translation>
    </message>
</context>
<context>
    <name>FaultsPage</name>
    <message>
        <source>Element</source>
        <translation>Prvek</translation>
    </message>
    <message>
        <source>Faults of the element</source>
        <translation>Poruchy prvku</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Poruchy</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Porucha</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Opravit</translation>
    </message>
    <message>
        <source>Repair all</source>
        <translation>Opravit vše</translation>
    </message>
    <message>
        <source>Failed now</source>
        <translation>V poruše</translation>
    </message>
    <message>
        <source>No element is chosen</source>
        <translation>Není vybrán žádný prvek</translation>
    </message>
    <message>
        <source>{element}: nothing can fail here</source>
        <translation>{element}: zde nelze zavést poruchu</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Koleje</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>Přechody a přejezdy</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Návěstidla</translation>
    </message>
    <message>
        <source>Points and derailers</source>
        <translation>Výhybky a výkolejky</translation>
    </message>
    <message>
        <source>Other sections</source>
        <translation>Ostatní úseky</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Tratě</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Stanice</translation>
    </message>
    <message>
        <source>Fault: {element} – {fault}</source>
        <translation>Zavedena porucha: {element} – {fault}</translation>
    </message>
    <message>
        <source>Repaired: {element} – {fault}</source>
        <translation>Opraveno: {element} – {fault}</translation>
    </message>
</context>
<context>
    <name>FormationsPage</name>
    <message>
        <source>Train</source>
        <translation>Vlak</translation>
    </message>
    <message>
        <source>The other train</source>
        <translation>Druhý vlak</translation>
    </message>
    <message>
        <source>Number of the rear part</source>
        <translation>Číslo zadní části</translation>
    </message>
    <message>
        <source>Length of the rear part</source>
        <translation>Délka zadní části</translation>
    </message>
    <message>
        <source>Number of the next service</source>
        <translation>Číslo dalšího vlaku</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Kam</translation>
    </message>
    <message>
        <source>Shunts</source>
        <translation>Posun</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Spojit</translation>
    </message>
    <message>
        <source>Divide</source>
        <translation>Rozdělit</translation>
    </message>
    <message>
        <source>Form it</source>
        <translation>Vytvořit</translation>
    </message>
    <message>
        <source>Standing train</source>
        <translation>Stojící vlak</translation>
    </message>
    <message>
        <source>Couple the train next to it onto it</source>
        <translation>Připojit k němu sousední vlak</translation>
    </message>
    <message>
        <source>Leave its rear part behind</source>
        <translation>Odpojit jeho zadní část</translation>
    </message>
    <message>
        <source>Form the next service of its vehicles</source>
        <translation>Vytvořit z jeho soupravy další vlak</translation>
    </message>
    <message>
        <source>New train {train}</source>
        <translation>Nový vlak {train}</translation>
    </message>
</context>
<context>
    <name>GuidePane</name>
    <message>
        <source>Begin</source>
        <translation>Zahájit</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Ukončit</translation>
    </message>
    <message>
        <source>Result…</source>
        <translation>Výsledek…</translation>
    </message>
    <message>
        <source>Finish…</source>
        <translation>Ukončit…</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Nápověda</translation>
    </message>
    <message>
        <source>Latest message</source>
        <translation>Poslední zpráva</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Cíle</translation>
    </message>
    <message>
        <source>Briefing</source>
        <translation>Zadání</translation>
    </message>
    <message>
        <source>Messages, goals and briefing</source>
        <translation>Zprávy, cíle a zadání</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Pokračovat</translation>
    </message>
    <message>
        <source>You have begun {command} from {signal}. Press Esc first.</source>
        <translation>Začali jste volit {command} od {signal}. Nejprve stiskněte Esc.</translation>
    </message>
    <message>
        <source>Finish the exercise now? The result is recorded as it stands.</source>
        <translation>Ukončit cvičení? Výsledek se zapíše tak, jak je teď.</translation>
    </message>
    <message>
        <source>Not every goal is reached, so it will be a fail.</source>
        <translation>Všechny cíle splněny nejsou, a tak neuspějete.</translation>
    </message>
    <message>
        <source>Read the briefing, then begin</source>
        <translation>Přečtěte si zadání a zahajte cvičení</translation>
    </message>
    <message>
        <source>Paused, {time}</source>
        <translation>Pauza, {time}</translation>
    </message>
</context>
<context>
    <name>Handover</name>
    <message>
        <source>Handover</source>
        <translation>Odevzdávka služby</translation>
    </message>
    <message>
        <source>Answer each call. The train log&apos;s column To do says what comes next, and when.</source>
        <translation>Odpovězte na každý hovor. Sloupec Úkol v dopravním deníku říká, co a kdy udělat.</translation>
    </message>
    <message>
        <source>Handover: {station}, shift {hours}</source>
        <translation>Odevzdávka služby: {station}, směna {hours}</translation>
    </message>
    <message>
        <source>{station}, shift {hours}: paused</source>
        <translation>{station}, směna {hours}: pozastavena</translation>
    </message>
    <message>
        <source>Take over</source>
        <translation>Převzít službu</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Pokračovat</translation>
    </message>
    <message>
        <source>Next trains:</source>
        <translation>Další vlaky:</translation>
    </message>
    <message>
        <source>Trains on the diagram:</source>
        <translation>Vlaky v reliéfu:</translation>
    </message>
    <message>
        <source>Faults and possessions:</source>
        <translation>Poruchy a výluky:</translation>
    </message>
</context>
<context>
    <name>InstructorDiagram</name>
    <message>
        <source>Click an element for its faults. What has failed is framed.</source>
        <translation>Kliknutím na prvek zobrazíte jeho poruchy. Porouchané prvky jsou v rámečku.</translation>
    </message>
    <message>
        <source>PREVIEW of {time}</source>
        <translation>NÁHLED stavu v {time}</translation>
    </message>
    <message>
        <source>No preview of {time}</source>
        <translation>Náhled stavu v {time} není k dispozici</translation>
    </message>
</context>
<context>
    <name>InstructorWindow</name>
    <message>
        <source>Instructor: {station}</source>
        <translation>Instruktor: {station}</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Poruchy</translation>
    </message>
    <message>
        <source>Random faults</source>
        <translation>Náhodné poruchy</translation>
    </message>
    <message>
        <source>Trains</source>
        <translation>Vlaky</translation>
    </message>
    <message>
        <source>Join and divide</source>
        <translation>Soupravy</translation>
    </message>
    <message>
        <source>People and neighbours</source>
        <translation>Lidé a sousední stanice</translation>
    </message>
    <message>
        <source>Lineside</source>
        <translation>V kolejišti</translation>
    </message>
    <message>
        <source>No link to the station</source>
        <translation>Není spojení se stanicí</translation>
    </message>
</context>
<context>
    <name>LinesidePage</name>
    <message>
        <source>Lineside</source>
        <translation>V kolejišti</translation>
    </message>
</context>
<context>
    <name>ModelReplay</name>
    <message>
        <source>The model answer is being played…</source>
        <translation>Vzorové řešení se připravuje…</translation>
    </message>
    <message>
        <source>Steps of the model answer</source>
        <translation>Kroky vzorového řešení</translation>
    </message>
    <message>
        <source>The model answer. Click a step to see it, or press Play.</source>
        <translation>Vzorové řešení. Klikněte na krok, nebo stiskněte Přehrát.</translation>
    </message>
    <message>
        <source>The backend does not give the model answer.</source>
        <translation>Vzorové řešení není k dispozici.</translation>
    </message>
</context>
<context>
    <name>PeoplePage</name>
    <message>
        <source>Crossing</source>
        <translation>Přechod nebo přejezd</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Kolej</translation>
    </message>
    <message>
        <source>Transmitter&apos;s command</source>
        <translation>Povel vysílače</translation>
    </message>
    <message>
        <source>Press a blind user&apos;s transmitter</source>
        <translation>Stisknout vysílač nevidomého</translation>
    </message>
    <message>
        <source>A driver asks for Stůj</source>
        <translation>Strojvedoucí žádá o Stůj</translation>
    </message>
    <message>
        <source>A worked neighbour&apos;s line changes direction only by ZTS and UTS.</source>
        <translation>Je-li sousední stanice obsazena, mění se traťový souhlas jen povely ZTS a UTS.</translation>
    </message>
    <message>
        <source>At a crossing</source>
        <translation>U přechodu</translation>
    </message>
    <message>
        <source>Worked neighbours</source>
        <translation>Sousední stanice obsazené výpravčím</translation>
    </message>
    <message>
        <source>People and neighbours</source>
        <translation>Lidé a sousední stanice</translation>
    </message>
</context>
<context>
    <name>RatesPage</name>
    <message>
        <source>Set the rates</source>
        <translation>Nastavit četnost</translation>
    </message>
    <message>
        <source>Faults an hour in the whole station. The maintainer repairs each some time after the dispatcher has reported it; in an exercise of format 1 it mends by itself.</source>
        <translation>Počet poruch za hodinu v celé stanici. Údržba každou odstraní až nějakou dobu po ohlášení výpravčím; ve cvičení formátu 1 pomine sama.</translation>
    </message>
    <message>
        <source>Random faults</source>
        <translation>Náhodné poruchy</translation>
    </message>
</context>
<context>
    <name>ResultWindow</name>
    <message>
        <source>Result: {exercise}</source>
        <translation>Výsledek: {exercise}</translation>
    </message>
    <message>
        <source>Summary – {exercise}</source>
        <translation>Shrnutí – {exercise}</translation>
    </message>
    <message>
        <source>Try again from before this</source>
        <translation>Zkusit znovu před touto chybou</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Uložit jako PDF…</translation>
    </message>
    <message>
        <source>{file} cannot be written: {cause}</source>
        <translation>Soubor {file} nelze zapsat: {cause}</translation>
    </message>
    <message>
        <source>Saved as {file}</source>
        <translation>Uloženo jako {file}</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>Záznamy</translation>
    </message>
    <message>
        <source>This run</source>
        <translation>Tento průběh</translation>
    </message>
    <message>
        <source>Model answer</source>
        <translation>Vzorové řešení</translation>
    </message>
    <message>
        <source>Points lost. Click one to see it.</source>
        <translation>Ztracené body (kliknutím zobrazíte)</translation>
    </message>
    <message>
        <source>What was done well</source>
        <translation>Co se povedlo</translation>
    </message>
    <message>
        <source>Goals reached</source>
        <translation>Splněné cíle</translation>
    </message>
    <message>
        <source>Pedestrians</source>
        <translation>Chodci</translation>
    </message>
    <message>
        <source>The run cannot be taken back that far.</source>
        <translation>Tak daleko se vrátit nelze.</translation>
    </message>
    <message>
        <source>From {time}, as practice. The exam&apos;s result stands.</source>
        <translation>Od {time}, jen cvičně. Výsledek zkoušky platí.</translation>
    </message>
    <message>
        <source>From {time}, paused. This result is kept.</source>
        <translation>Od {time}, v pauze. Tento výsledek zůstane uložen.</translation>
    </message>
    <message>
        <source>Points lost</source>
        <translation>Ztracené body</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zavřít</translation>
    </message>
</context>
<context>
    <name>ResumeDialog</name>
    <message>
        <source>Saved shifts and exercises – JOP</source>
        <translation>Uložené směny a cvičení – JOP</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Pokračovat</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Uloženo</translation>
    </message>
    <message>
        <source>Shift or exercise</source>
        <translation>Směna nebo cvičení</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Stanice</translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation>Účastník</translation>
    </message>
    <message>
        <source>Worked</source>
        <translation>Uplynulo</translation>
    </message>
    <message>
        <source>Saved shifts and exercises</source>
        <translation>Uložené směny a cvičení</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Smazat…</translation>
    </message>
    <message>
        <source>cannot be used</source>
        <translation>nelze použít</translation>
    </message>
    <message>
        <source>{time} of {whole}</source>
        <translation>{time} / {whole}</translation>
    </message>
    <message>
        <source>Nothing has been saved yet.</source>
        <translation>Zatím není nic uloženo.</translation>
    </message>
    <message>
        <source>Delete {file}? It cannot be resumed afterwards.</source>
        <translation>Smazat {file}? Pak už nepůjde pokračovat.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Smazat</translation>
    </message>
    <message>
        <source>{file} cannot be deleted: {cause}</source>
        <translation>{file} nelze smazat: {cause}</translation>
    </message>
</context>
<context>
    <name>RewindNotice</name>
    <message>
        <source>Rewound to this moment. What came after it is undone.</source>
        <translation>Simulace se vrátila na tento okamžik. Co se stalo potom, neplatí.</translation>
    </message>
</context>
<context>
    <name>ShiftDialog</name>
    <message>
        <source>New shift – JOP</source>
        <translation>Nová směna – JOP</translation>
    </message>
    <message>
        <source>Start the shift</source>
        <translation>Zahájit směnu</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Stanice</translation>
    </message>
    <message>
        <source>Now, with a train at once</source>
        <translation>Nyní, první vlak ihned</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>Začátek</translation>
    </message>
    <message>
        <source>Worked</source>
        <translation>Uplynulo</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>Včas</translation>
    </message>
    <message>
        <source>Incidents</source>
        <translation>Mimořádné události</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Výsledek</translation>
    </message>
    <message>
        <source>Past shifts</source>
        <translation>Minulé směny</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Kdy</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Délka</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Provoz</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Poruchy</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Varianta</translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation>Účastník</translation>
    </message>
    <message>
        <source>The same seed and start give the same delays and faults again.</source>
        <translation>Stejná varianta a začátek dají znovu stejná zpoždění a poruchy.</translation>
    </message>
</context>
<context>
    <name>ShiftMenu</name>
    <message>
        <source>Save</source>
        <translation>Uložit</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Pokračovat</translation>
    </message>
    <message>
        <source>Handover</source>
        <translation>Odevzdávka služby</translation>
    </message>
    <message>
        <source>End the shift…</source>
        <translation>Ukončit směnu…</translation>
    </message>
    <message>
        <source>Summary of the shift…</source>
        <translation>Shrnutí směny…</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Směna</translation>
    </message>
    <message>
        <source>Shift {hours}</source>
        <translation>Směna {hours}</translation>
    </message>
    <message>
        <source>waits for Continue</source>
        <translation>čeká na volbu Pokračovat</translation>
    </message>
    <message>
        <source>Saved. Simulation → Resume… takes it up again.</source>
        <translation>Uloženo. Navážete volbou Simulace → Pokračovat v uloženém…</translation>
    </message>
    <message>
        <source>End the shift now, and see its summary? It cannot be resumed then.</source>
        <translation>Ukončit směnu teď a zobrazit její shrnutí? Pak už v ní nepůjde pokračovat.</translation>
    </message>
    <message>
        <source>End the shift</source>
        <translation>Ukončit směnu</translation>
    </message>
</context>
<context>
    <name>TraineeField</name>
    <message>
        <source>Trainee</source>
        <translation>Účastník</translation>
    </message>
    <message>
        <source>Your name, for the results</source>
        <translation>Vaše jméno pro výsledky</translation>
    </message>
</context>
<context>
    <name>TrainingExtension</name>
    <message>
        <source>Instructor&apos;s desk…</source>
        <translation>Pracoviště instruktora…</translation>
    </message>
    <message>
        <source>New shift…</source>
        <translation>Nová směna…</translation>
    </message>
    <message>
        <source>Exercises…</source>
        <translation>Cvičení…</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>Pokračovat v uloženém…</translation>
    </message>
    <message>
        <source>Only an instructor can drive a simulated station.</source>
        <translation>Simulaci smí řídit jen instruktor, a jen v simulované stanici.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Znovu od začátku</translation>
    </message>
    <message>
        <source>Next exercise</source>
        <translation>Další cvičení</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Třída</translation>
    </message>
</context>
<context>
    <name>TrainsPage</name>
    <message>
        <source>From</source>
        <translation>Odkud</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Kam</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Směr</translation>
    </message>
    <message>
        <source>Stops at the platform</source>
        <translation>Zastaví u nástupiště</translation>
    </message>
    <message>
        <source>Shunts</source>
        <translation>Posun</translation>
    </message>
    <message>
        <source>Add the train</source>
        <translation>Přidat vlak</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Vlak</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Úsek</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stav</translation>
    </message>
    <message>
        <source>Trains</source>
        <translation>Vlaky</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Zadržet</translation>
    </message>
    <message>
        <source>Let go</source>
        <translation>Nechat jet</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Změnit směr</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Písemný rozkaz</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>A click on a track or a line fills in From.</source>
        <translation>Kliknutím na kolej nebo trať vyplníte Odkud.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Číslo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Délka</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Rychlost</translation>
    </message>
    <message>
        <source>standing</source>
        <translation>stojí</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>jede</translation>
    </message>
    <message>
        <source>{state}, held</source>
        <translation>{state}, zadržen</translation>
    </message>
    <message>
        <source>New train {train}</source>
        <translation>Nový vlak {train}</translation>
    </message>
</context>
</TS>
