<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name></name>
    <message>
        <source>Emergency panel…</source>
        <translation>Deska nouzových obsluh…</translation>
    </message>
    <message>
        <source>Pedestrian&apos;s view</source>
        <translation>Pohled chodce</translation>
    </message>
    <message>
        <source>No link: the state is not known</source>
        <translation>Bez spojení: stav není znám</translation>
    </message>
    <message>
        <source>Stůj: do not cross</source>
        <translation>Stůj: nevstupujte</translation>
    </message>
    <message>
        <source>Volno: you may cross</source>
        <translation>Volno: můžete přejít</translation>
    </message>
    <message>
        <source>Positive signal: no train is near</source>
        <translation>Pozitivní signál: neblíží se vlak</translation>
    </message>
    <message>
        <source>No signal is given</source>
        <translation>Není dáván žádný signál</translation>
    </message>
    <message>
        <source>Slow beat (Stůj) from {sources}.</source>
        <translation>Pomalé klepání (Stůj), zdroje zvuku: {sources}.</translation>
    </message>
    <message>
        <source>Fast beat (Volno) from {sources}.</source>
        <translation>Rychlé klepání (Volno), zdroje zvuku: {sources}.</translation>
    </message>
    <message>
        <source>No beat.</source>
        <translation>Zvukový signál nezní.</translation>
    </message>
    <message>
        <source>The barriers are up.</source>
        <translation>Závory jsou zvednuté.</translation>
    </message>
    <message>
        <source>The barriers are moving.</source>
        <translation>Závory se pohybují.</translation>
    </message>
    <message>
        <source>The barriers are down.</source>
        <translation>Závory jsou sklopené.</translation>
    </message>
    <message>
        <source>Spoken: “A train is arriving.”</source>
        <translation>Hlášení: „Přijíždí vlak.“</translation>
    </message>
    <message>
        <source>Spoken: “This crossing leads over a siding, under supervision.”</source>
        <translation>Hlášení: „Přechod manipulační koleje pod dozorem.“</translation>
    </message>
    <message>
        <source>Failed: {parts}.</source>
        <translation>Porucha: {parts}.</translation>
    </message>
    <message>
        <source>BEWARE OF TRAINS</source>
        <translation>POZOR VLAK!</translation>
    </message>
    <message>
        <source>Do not cross
on a red light</source>
        <translation>Nevstupujte při
červeném světle</translation>
    </message>
</context>
<context>
    <name>CrossingWindows</name>
    <message>
        <source>Open the emergency panel&apos;s window</source>
        <translation>Otevřít okno desky nouzových obsluh</translation>
    </message>
    <message>
        <source>See and hear it as a pedestrian does</source>
        <translation>Zobrazit, co vidí a slyší chodec</translation>
    </message>
    <message>
        <source>Pedestrian&apos;s view…</source>
        <translation>Pohled chodce…</translation>
    </message>
</context>
<context>
    <name>EmergencyPanel</name>
    <message>
        <source>Emergency panel</source>
        <translation>Deska nouzových obsluh</translation>
    </message>
    <message>
        <source>No crossing of this station
has an emergency panel.</source>
        <translation>V této stanici není zřízena
deska nouzových obsluh.</translation>
    </message>
    <message>
        <source>No link to the station:
the buttons do nothing.</source>
        <translation>Bez spojení se stanicí:
tlačítka nepůsobí.</translation>
    </message>
    <message>
        <source>The black button stays in;
the red one works while held.</source>
        <translation>Černé tlačítko zůstane stlačené,
červené působí, dokud je držíte.</translation>
    </message>
</context>
<context>
    <name>PanelColumn</name>
    <message>
        <source>lit</source>
        <translation>svítí</translation>
    </message>
    <message>
        <source>not lit</source>
        <translation>nesvítí</translation>
    </message>
    <message>
        <source>VZPK closed</source>
        <translation>VZPK uzavřeno</translation>
    </message>
    <message>
        <source>Crossing closed</source>
        <translation>Přejezd uzavřen</translation>
    </message>
    <message>
        <source>Uzavření
(close)</source>
        <translation>Uzavření</translation>
    </message>
    <message>
        <source>Nouzové otevření
(emergency opening)</source>
        <translation>Nouzové otevření</translation>
    </message>
    <message>
        <source>Openings</source>
        <translation>Počet otevření</translation>
    </message>
    <message>
        <source>Uses of NUP</source>
        <translation>Počet NUP</translation>
    </message>
</context>
<context>
    <name>PedestrianView</name>
    <message>
        <source>Blind user&apos;s transmitter</source>
        <translation>Vysílač nevidomého</translation>
    </message>
    <message>
        <source>Transmitter&apos;s command</source>
        <translation>Povel vysílače</translation>
    </message>
    <message>
        <source>Mast {mast}: mute the neighbour</source>
        <translation>Stožár {mast}: ztlumit sousední VZPK</translation>
    </message>
    <message>
        <source>{crossing} – pedestrian&apos;s view</source>
        <translation>{crossing} – pohled chodce</translation>
    </message>
    <message>
        <source>This desk has no sound.</source>
        <translation>Toto pracoviště nemá zvuk.</translation>
    </message>
    <message>
        <source>The desk&apos;s alarm silences the beat.</source>
        <translation>Klepání není slyšet, dokud zní poruchové hlášení.</translation>
    </message>
</context>
<context>
    <name>Scenery</name>
    <message>
        <source>A train is arriving</source>
        <translation>Přijíždí vlak</translation>
    </message>
</context>
</TS>
