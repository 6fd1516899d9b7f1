<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name>StationTabs</name>
    <message>
        <source>Stations</source>
        <translation>Stanice</translation>
    </message>
    <message>
        <source>{name} – no link</source>
        <translation>{name} – bez spojení</translation>
    </message>
</context>
<context>
    <name>Workspace</name>
    <message>
        <source>No command awaits confirmation</source>
        <translation>Žádný povel nečeká na potvrzení</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Potvrzovací sekvence</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Poruchová hlášení</translation>
    </message>
</context>
</TS>
