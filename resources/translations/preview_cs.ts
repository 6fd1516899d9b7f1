<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name>FindingList</name>
    <message>
        <source>Line</source>
        <translation>Řádek</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Závažnost</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Místo</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Příčina</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Oprava</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Nálezy</translation>
    </message>
</context>
<context>
    <name>PreviewWindow</name>
    <message>
        <source>Column and row under the cursor</source>
        <translation>Sloupec a řada pod kurzorem</translation>
    </message>
    <message>
        <source>{file} – JOP preview</source>
        <translation>{file} – náhled JOP</translation>
    </message>
    <message>
        <source>Errors: {error}   Safety: {safety}   Warnings: {warning}</source>
        <translation>Chyby: {error}   Bezpečnost: {safety}   Varování: {warning}</translation>
    </message>
    <message>
        <source>A click copies the place. Wheel, + and -: zoom. 0: whole station.</source>
        <translation>Kliknutí zkopíruje místo. Kolečko, + a -: měřítko. 0: celá stanice.</translation>
    </message>
    <message>
        <source>Nothing can be drawn yet. See the findings below.</source>
        <translation>Zatím nelze nic vykreslit. Viz nálezy dole.</translation>
    </message>
    <message>
        <source>OUTDATED: this is the last version that could be drawn.</source>
        <translation>NEAKTUÁLNÍ: toto je poslední verze, kterou šlo vykreslit.</translation>
    </message>
    <message>
        <source>{name} must not be started</source>
        <translation>Stanice {name} se nesmí spustit</translation>
    </message>
    <message>
        <source>{name} may be started</source>
        <translation>Stanici {name} lze spustit</translation>
    </message>
</context>
</TS>
