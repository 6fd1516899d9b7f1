<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name></name>
    <message>
        <source>Trainee</source>
        <translation>Školený</translation>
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
        <translation>Doba cvičení</translation>
    </message>
    <message>
        <source>not reached</source>
        <translation>nesplněno</translation>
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
        <source>Course of the exercise</source>
        <translation>Průběh cvičení</translation>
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
        <translation>Ke splnění je třeba dosáhnout všech cílů.</translation>
    </message>
    <message>
        <source>The score is below the pass mark.</source>
        <translation>Počet bodů ke splnění nestačí.</translation>
    </message>
    <message>
        <source>briefing</source>
        <translation>zadání</translation>
    </message>
    <message>
        <source>timetable</source>
        <translation>jízdní řád</translation>
    </message>
    <message>
        <source>calls</source>
        <translation>hovory</translation>
    </message>
    <message>
        <source>incident</source>
        <translation>mimořádná událost</translation>
    </message>
    <message>
        <source>offer and acceptance</source>
        <translation>nabídka a přijetí</translation>
    </message>
    <message>
        <source>order V</source>
        <translation>rozkaz V</translation>
    </message>
    <message>
        <source>order Op</source>
        <translation>rozkaz Op</translation>
    </message>
    <message>
        <source>JOP practice</source>
        <translation>zásady obsluhy JOP</translation>
    </message>
    <message>
        <source>note on the emergency panel</source>
        <translation>pokyn k desce nouzových obsluh</translation>
    </message>
    <message>
        <source>TS 1/2018-Z, clause {}</source>
        <translation>TS 1/2018-Z, čl. {}</translation>
    </message>
    <message>
        <source>letter 24 110/2014-O14, item {}</source>
        <translation>dopis č. j. 24 110/2014-O14, bod {}</translation>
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
        <translation>Včasnost</translation>
    </message>
    <message>
        <source>No train was due.</source>
        <translation>Žádný vlak neměl jet.</translation>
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
        <source>Time of Stůj</source>
        <translation>Doba Stůj</translation>
    </message>
    <message>
        <source>{crossing}, blind users</source>
        <translation>{crossing}, nevidomí</translation>
    </message>
    <message>
        <source>{who}: {waited} of {people} had to wait, the longest for {time}</source>
        <translation>{who}: chodců {people}, čekalo {waited}, nejdéle {time}</translation>
    </message>
    <message>
        <source>{who}: nobody had to wait ({people} in all)</source>
        <translation>{who}: chodců {people}, nikdo nečekal</translation>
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
        <translation>Zkouška</translation>
    </message>
    <message>
        <source>Obstacle on {element}</source>
        <translation>Překážka na {element}</translation>
    </message>
    <message>
        <source>Leave one</source>
        <translation>Zanechat</translation>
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
        <source>Rewind</source>
        <translation>Vrátit</translation>
    </message>
    <message>
        <source>Rewind to {time}</source>
        <translation>Vrátit na {time}</translation>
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
        <source>Past results</source>
        <translation>Dosavadní výsledky</translation>
    </message>
    <message>
        <source>Guided: hints point at the next step</source>
        <translation>S nápovědou: ukazuje další krok</translation>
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
        <translation>Školený</translation>
    </message>
    <message>
        <source>cannot be used</source>
        <translation>nelze použít</translation>
    </message>
    <message>
        <source>basic</source>
        <translation>základní</translation>
    </message>
    <message>
        <source>intermediate</source>
        <translation>střední</translation>
    </message>
    <message>
        <source>advanced</source>
        <translation>vyšší</translation>
    </message>
    <message>
        <source>{station} · up to {time}</source>
        <translation>{station} · nejvýše {time}</translation>
    </message>
    <message>
        <source>Free running at {station}</source>
        <translation>Volný provoz: {station}</translation>
    </message>
</context>
<context>
    <name>FaultsPage</name>
    <message>
        <source>Element</source>
        <translation>Prvek</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Část</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>Zavést poruchu</translation>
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
        <source>reads occupied with no train</source>
        <translation>obsazení bez vlaku</translation>
    </message>
    <message>
        <source>Fault of {element}: {part}</source>
        <translation>Porucha {element}: {part}</translation>
    </message>
    <message>
        <source>Repair of {element}: {part}</source>
        <translation>Oprava {element}: {part}</translation>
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
        <source>Answer each call. The train log&apos;s last column says what to do next, and when. To set a route, click the signal and then the track.</source>
        <translation>Odpovězte na každý hovor. Poslední sloupec dopravního deníku říká, co a kdy udělat. Cestu postavíte kliknutím na návěstidlo a pak na kolej.</translation>
    </message>
    <message>
        <source>Handover: {station}, shift {hours}</source>
        <translation>Odevzdávka služby: {station}, směna {hours}</translation>
    </message>
    <message>
        <source>{station}, shift {hours}: paused where it was saved</source>
        <translation>{station}, směna {hours}: stojí tam, kde byla uložena</translation>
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
        <source>Trains here:</source>
        <translation>Vlaky ve stanici:</translation>
    </message>
    <message>
        <source>Faults and possessions:</source>
        <translation>Poruchy a výluky:</translation>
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
        <translation>Povel vysílačky</translation>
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
        <translation>K obsazené stanici se traťový souhlas mění jen povely ZTS a UTS.</translation>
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
        <source>Points lost</source>
        <translation>Ztracené body</translation>
    </message>
    <message>
        <source>Points lost. Click one to see that moment.</source>
        <translation>Ztracené body. Kliknutím zobrazíte daný okamžik.</translation>
    </message>
    <message>
        <source>No point was lost.</source>
        <translation>Bez ztráty bodu.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zavřít</translation>
    </message>
    <message>
        <source>Summary of the shift</source>
        <translation>Shrnutí směny</translation>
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
        <translation>Školený</translation>
    </message>
    <message>
        <source>Worked</source>
        <translation>Odslouženo</translation>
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
        <translation>{time} z {whole}</translation>
    </message>
    <message>
        <source>Nothing has been saved yet.</source>
        <translation>Zatím není nic uloženo.</translation>
    </message>
    <message>
        <source>Delete {file}? It cannot be resumed afterwards.</source>
        <translation>Smazat {file}? Pak už v tom nepůjde pokračovat.</translation>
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
        <translation>Teď, hned s vlakem</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>Začátek</translation>
    </message>
    <message>
        <source>Worked</source>
        <translation>Odslouženo</translation>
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
        <translation>Školený</translation>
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
        <translation>čeká na Pokračovat</translation>
    </message>
    <message>
        <source>Saved. Simulation → Resume… takes it up again.</source>
        <translation>Uloženo. Vrátíte se sem přes Simulace → Pokračovat v uloženém…</translation>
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
        <translation>Školený</translation>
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
        <translation>Řídit lze jen simulovanou stanici, a to jen jako instruktor.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Zkusit znovu</translation>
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
        <translation>Pustit</translation>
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
