<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name>DiagramView</name>
    <message>
        <source>Track diagram</source>
        <translation>Reliéf kolejiště</translation>
    </message>
</context>
</TS>
