<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name></name>
    <message>
        <source>Time</source>
        <translation>Čas</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Stanice</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Prvek</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Poruchové hlášení</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stav</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Co dělat</translation>
    </message>
    <message>
        <source>NEW</source>
        <translation>NOVÉ</translation>
    </message>
    <message>
        <source>seen, lasts</source>
        <translation>potvrzeno, trvá</translation>
    </message>
    <message>
        <source>OVER, unseen</source>
        <translation>POMINULO, nepotvrzeno</translation>
    </message>
    <message>
        <source>No link to the interlocking</source>
        <translation>Ztráta spojení se stavědlem</translation>
    </message>
    <message>
        <source>Check the picture: it may have changed meanwhile.</source>
        <translation>Zkontrolujte reliéf: stav se mezitím mohl změnit.</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>neznámý</translation>
    </message>
</context>
<context>
    <name>AlarmList</name>
    <message>
        <source>Alarm list</source>
        <translation>Seznam poruchových hlášení</translation>
    </message>
    <message>
        <source>Acknowledge (F5)</source>
        <translation>Potvrdit (F5)</translation>
    </message>
    <message>
        <source>State of the alarm&apos;s element</source>
        <translation>Stav prvku z hlášení</translation>
    </message>
    <message>
        <source>NO SOUND
Watch this list</source>
        <translation>BEZ ZVUKU
Sledujte hlášení</translation>
    </message>
</context>
<context>
    <name>_Table</name>
    <message>
        <source>Columns of the alarm list</source>
        <translation>Sloupce seznamu hlášení</translation>
    </message>
</context>
</TS>
