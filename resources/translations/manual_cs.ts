<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name>Browser</name>
    <message>
        <source>The page cannot be read: {cause}</source>
        <translation>Stránku nelze přečíst: {cause}</translation>
    </message>
    <message>
        <source>Nothing in the manual has all these words: {words}</source>
        <translation>Všechna tato slova se v příručce nikde nevyskytují: {words}</translation>
    </message>
</context>
<context>
    <name>ManualExtension</name>
    <message>
        <source>Manual</source>
        <translation>Příručka</translation>
    </message>
    <message>
        <source>Your first ten minutes</source>
        <translation>Prvních deset minut</translation>
    </message>
</context>
<context>
    <name>ManualPane</name>
    <message>
        <source>Manual</source>
        <translation>Příručka</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Hledat v příručce</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Hledat</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zpět</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Obsah</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Okno</translation>
    </message>
    <message>
        <source>To its own window, and back</source>
        <translation>Do vlastního okna a zpět</translation>
    </message>
    <message>
        <source>Close the manual</source>
        <translation>Zavřít příručku</translation>
    </message>
    <message>
        <source>This link leads out of the manual, and is not opened: {address}</source>
        <translation>Odkaz vede mimo příručku, a proto se neotevře: {address}</translation>
    </message>
    <message>
        <source>All chapters</source>
        <translation>Všechny kapitoly</translation>
    </message>
</context>
</TS>
