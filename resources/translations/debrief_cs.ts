<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name></name>
    <message>
        <source>No.</source>
        <translation>Č.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Čas</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Druh</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Prvek</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Událost</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Výsledek</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Obsluha</translation>
    </message>
    <message>
        <source>Desk</source>
        <translation>Pracoviště</translation>
    </message>
    <message>
        <source>Conditions and causes</source>
        <translation>Podmínky a příčiny</translation>
    </message>
    <message>
        <source>Documented command No. {number}</source>
        <translation>Dokumentovaný povel č. {number}</translation>
    </message>
</context>
<context>
    <name>DebriefExtension</name>
    <message>
        <source>Timeline</source>
        <translation>Časová osa</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Archiv událostí</translation>
    </message>
    <message>
        <source>Documented commands</source>
        <translation>Dokumentované povely</translation>
    </message>
    <message>
        <source>Replay, save as script…</source>
        <translation>Přehrát záznam, uložit jako skript…</translation>
    </message>
    <message>
        <source>Replay…</source>
        <translation>Přehrát záznam…</translation>
    </message>
</context>
<context>
    <name>JournalSearch</name>
    <message>
        <source>Search for text</source>
        <translation>Hledat text</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Prvek</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Obsluha</translation>
    </message>
    <message>
        <source>From (7:05)</source>
        <translation>Od (7:05)</translation>
    </message>
    <message>
        <source>Before (8:00)</source>
        <translation>Do (8:00)</translation>
    </message>
    <message>
        <source>Show older</source>
        <translation>Zobrazit starší</translation>
    </message>
    <message>
        <source>Entries of the journal</source>
        <translation>Záznamy archivu událostí</translation>
    </message>
    <message>
        <source>Write a time as 7:05 or as 1.3.2025 7:05</source>
        <translation>Čas zapište jako 7:05 nebo 1.3.2025 7:05</translation>
    </message>
    <message>
        <source>No link: newer entries may be missing</source>
        <translation>Bez spojení: novější záznamy mohou chybět</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Hledá se…</translation>
    </message>
    <message>
        <source>Rows: {count}, and there are older ones</source>
        <translation>Řádků: {count}, archiv má i starší</translation>
    </message>
    <message>
        <source>Rows: {count}</source>
        <translation>Řádků: {count}</translation>
    </message>
</context>
<context>
    <name>JournalWindow</name>
    <message>
        <source>Journal – {name}</source>
        <translation>Archiv událostí – {name}</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Archiv událostí</translation>
    </message>
    <message>
        <source>Documented commands</source>
        <translation>Dokumentované povely</translation>
    </message>
</context>
<context>
    <name>LiveTimeline</name>
    <message>
        <source>Click to replay that moment in a window of its own · wheel to zoom</source>
        <translation>Kliknutím přehrajete danou chvíli v samostatném okně · kolečkem měřítko</translation>
    </message>
    <message>
        <source>No link: the timeline stands still</source>
        <translation>Bez spojení: časová osa stojí</translation>
    </message>
    <message>
        <source>✕ Close</source>
        <translation>✕ Zavřít</translation>
    </message>
    <message>
        <source>Close the timeline</source>
        <translation>Zavřít časovou osu</translation>
    </message>
</context>
<context>
    <name>PlaybackButtons</name>
    <message>
        <source>Play</source>
        <translation>Přehrát</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pauza</translation>
    </message>
</context>
<context>
    <name>ReplayView</name>
    <message>
        <source>Drag or ← → to move in time · wheel to zoom · right button to pan</source>
        <translation>Tažením nebo ← → zvolíte čas · kolečkem měřítko · pravým tlačítkem posun</translation>
    </message>
    <message>
        <source>Whole run</source>
        <translation>Celý záznam</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Časová osa</translation>
    </message>
    <message>
        <source>Train graph</source>
        <translation>Grafikon</translation>
    </message>
    <message>
        <source>{wanted} cannot be shown: the record begins at {start}, and a resumed run has none from before it was saved. This is its first moment.</source>
        <translation>Okamžik {wanted} nelze zobrazit: záznam začíná v {start} a obnovený běh nemá záznam z doby před uložením. Zobrazen je jeho první okamžik.</translation>
    </message>
</context>
<context>
    <name>ReplayWindow</name>
    <message>
        <source>REPLAY – {name}</source>
        <translation>ZÁZNAM – {name}</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Archiv</translation>
    </message>
    <message>
        <source>Attempt</source>
        <translation>Pokus</translation>
    </message>
    <message>
        <source>Attempt {count} of {all}</source>
        <translation>Pokus {count}/{all}</translation>
    </message>
</context>
<context>
    <name>ScriptButtons</name>
    <message>
        <source>[ From here</source>
        <translation>[ Odtud</translation>
    </message>
    <message>
        <source>To here ]</source>
        <translation>Potud ]</translation>
    </message>
    <message>
        <source>Save as script…</source>
        <translation>Uložit jako skript…</translation>
    </message>
    <message>
        <source>Not saved: {cause}</source>
        <translation>Neuloženo: {cause}</translation>
    </message>
    <message>
        <source>Saved as {file}</source>
        <translation>Uloženo jako {file}</translation>
    </message>
    <message>
        <source>Scripts (*.jop)</source>
        <translation>Skripty (*.jop)</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Časová osa</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Jízdní cesty</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Hlášení</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Povely</translation>
    </message>
    <message>
        <source>Points lost</source>
        <translation>Ztráta bodů</translation>
    </message>
    <message>
        <source>{name}: five minutes of Stůj</source>
        <translation>{name}: pět minut signálu Stůj</translation>
    </message>
</context>
<context>
    <name>TrainGraph</name>
    <message>
        <source>Time–distance graph</source>
        <translation>Grafikon</translation>
    </message>
    <message>
        <source>Train {number}, plan</source>
        <translation>Vlak {number}, plán</translation>
    </message>
    <message>
        <source>Train {number}</source>
        <translation>Vlak {number}</translation>
    </message>
    <message>
        <source>.</source>
        <comment>the decimal separator</comment>
        <translation>,</translation>
    </message>
</context>
</TS>
