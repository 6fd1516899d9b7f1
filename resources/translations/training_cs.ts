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
        <source>Written order to {train}</source>
        <translation>Písemný rozkaz pro {train}</translation>
    </message>
    <message>
        <source>{crossing}, blind users</source>
        <translation>{crossing}, nevidomí</translation>
    </message>
    <message>
        <source>{who}: {waited} of {people} people had to wait, {time} at most</source>
        <translation>{who}: chodců {people}, čekalo {waited}, nejdéle {time}</translation>
    </message>
    <message>
        <source>Local control box of {element}</source>
        <translation>Skříňka místní obsluhy {element}</translation>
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
</context>
<context>
    <name>AttemptWatcher</name>
    <message>
        <source>Exercise</source>
        <translation>Cvičení</translation>
    </message>
    <message>
        <source>Let the train pass the next signal at stop</source>
        <translation>Dovolit vlaku jízdu kolem nejbližšího návěstidla s návěstí Stůj</translation>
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
        <source>Starting closes the station that is open now.</source>
        <translation>Spuštěním cvičení se zavře právě otevřená stanice.</translation>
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
        <source>Start</source>
        <translation>Spustit</translation>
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
        <source>Close</source>
        <translation>Zavřít</translation>
    </message>
    <message>
        <source>Your name, for the results</source>
        <translation>Vaše jméno pro výsledky</translation>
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
        <source>detection</source>
        <translation>ztráta kontroly</translation>
    </message>
    <message>
        <source>mains supply</source>
        <translation>základní napájení</translation>
    </message>
    <message>
        <source>interlocking</source>
        <translation>stavědlo</translation>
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
        <source>Read the briefing, then begin</source>
        <translation>Přečtěte si zadání a zahajte cvičení</translation>
    </message>
    <message>
        <source>Paused, {time}</source>
        <translation>Pauza, {time}</translation>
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
        <source>Faults an hour in the whole station. Each is repaired after a while.</source>
        <translation>Počet poruch za hodinu v celé stanici. Každá je po chvíli opravena.</translation>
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
</context>
<context>
    <name>TrainingExtension</name>
    <message>
        <source>Instructor&apos;s desk…</source>
        <translation>Pracoviště instruktora…</translation>
    </message>
    <message>
        <source>Exercises…</source>
        <translation>Cvičení…</translation>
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
