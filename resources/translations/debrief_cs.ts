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
        <source>documented</source>
        <translation>dokumentovaný</translation>
    </message>
    <message>
        <source>indication</source>
        <translation>indikace</translation>
    </message>
    <message>
        <source>message</source>
        <translation>zpráva</translation>
    </message>
    <message>
        <source>wrong train, place or time</source>
        <translation>nesprávný vlak, místo nebo čas</translation>
    </message>
    <message>
        <source>call</source>
        <translation>hovor</translation>
    </message>
    <message>
        <source>incident</source>
        <translation>mimořádná událost</translation>
    </message>
    <message>
        <source>train number</source>
        <translation>číslo vlaku</translation>
    </message>
    <message>
        <source>road crossing</source>
        <translation>přejezd</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>hlášení</translation>
    </message>
    <message>
        <source>notice</source>
        <translation>systém</translation>
    </message>
    <message>
        <source>command</source>
        <translation>povel</translation>
    </message>
    <message>
        <source>simulation</source>
        <translation>simulace</translation>
    </message>
    <message>
        <source>Documented command No. {number}</source>
        <translation>Dokumentovaný povel č. {number}</translation>
    </message>
    <message>
        <source>carried out</source>
        <translation>provedeno</translation>
    </message>
    <message>
        <source>awaits confirmation</source>
        <translation>čeká na potvrzení</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>odmítnuto</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>potvrzeno</translation>
    </message>
    <message>
        <source>aborted</source>
        <translation>přerušeno</translation>
    </message>
    <message>
        <source>not confirmed in time</source>
        <translation>nepotvrzeno včas</translation>
    </message>
    <message>
        <source>not acknowledged</source>
        <translation>nepotvrzeno</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>potvrzeno</translation>
    </message>
    <message>
        <source>over, not acknowledged</source>
        <translation>pominulo, nepotvrzeno</translation>
    </message>
    <message>
        <source>over</source>
        <translation>pominulo</translation>
    </message>
    <message>
        <source>Simulation paused</source>
        <translation>Simulace pozastavena</translation>
    </message>
    <message>
        <source>To {name}: passenger information has failed</source>
        <translation>Pro {name}: porucha informování cestujících</translation>
    </message>
    <message>
        <source>To {name}: passenger information works again</source>
        <translation>Pro {name}: informování cestujících je opět v pořádku</translation>
    </message>
    <message>
        <source>to: {party}</source>
        <translation>komu: {party}</translation>
    </message>
    <message>
        <source>from: {party}</source>
        <translation>volá: {party}</translation>
    </message>
    <message>
        <source>The number of train {number} is on this section</source>
        <translation>Číslo vlaku {number} je na tomto úseku</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Bez signálu</translation>
    </message>
    <message>
        <source>local control box: {state}</source>
        <translation>skříňka místní obsluhy: {state}</translation>
    </message>
    <message>
        <source>emergency opening</source>
        <translation>nouzové otevření</translation>
    </message>
    <message>
        <source>Confirmation of No. {number}</source>
        <translation>Potvrzení povelu č. {number}</translation>
    </message>
    <message>
        <source>Abort of No. {number}</source>
        <translation>Přerušení povelu č. {number}</translation>
    </message>
    <message>
        <source>Alarms acknowledged</source>
        <translation>Potvrzení poruchových hlášení</translation>
    </message>
    <message>
        <source>Call: {what}</source>
        <translation>Hovor: {what}</translation>
    </message>
    <message>
        <source>Note in the train log: {text}</source>
        <translation>Poznámka v dopravním deníku: {text}</translation>
    </message>
    <message>
        <source>Automatic route setting on</source>
        <translation>Automatické stavění cest zapnuto</translation>
    </message>
    <message>
        <source>Automatic route setting off</source>
        <translation>Automatické stavění cest vypnuto</translation>
    </message>
    <message>
        <source>{what} for train {number}</source>
        <translation>{what} pro vlak {number}</translation>
    </message>
    <message>
        <source>Train {number} is formed of the vehicles of train {other}</source>
        <translation>Vlak {number} vzniká ze soupravy vlaku {other}</translation>
    </message>
    <message>
        <source>Train {other} is coupled to train {number}</source>
        <translation>Vlak {other} se připojuje k vlaku {number}</translation>
    </message>
    <message>
        <source>Train {number} leaves its last {length} m behind as train {other}</source>
        <translation>Od vlaku {number} se odpojuje posledních {length} m jako vlak {other}</translation>
    </message>
    <message>
        <source>failed: {part}</source>
        <translation>porucha: {part}</translation>
    </message>
    <message>
        <source>in order: {part}</source>
        <translation>v pořádku: {part}</translation>
    </message>
    <message>
        <source>obstacle detector&apos;s area: {state}</source>
        <translation>prostor detektoru překážek: {state}</translation>
    </message>
    <message>
        <source>Train {number} is offered</source>
        <translation>Nabídnut vlak {number}</translation>
    </message>
    <message>
        <source>The neighbour announces train {number}</source>
        <translation>Sousední stanice ohlašuje vlak {number}</translation>
    </message>
    <message>
        <source>Train {number} is held</source>
        <translation>Vlak {number} zadržen</translation>
    </message>
    <message>
        <source>Train {number} may go on</source>
        <translation>Vlak {number} smí pokračovat</translation>
    </message>
    <message>
        <source>Train {number} reverses</source>
        <translation>Vlak {number} mění směr jízdy</translation>
    </message>
    <message>
        <source>Written order for train {number}</source>
        <translation>Písemný rozkaz pro vlak {number}</translation>
    </message>
    <message>
        <source>Train {number} is removed</source>
        <translation>Vlak {number} odebrán</translation>
    </message>
    <message>
        <source>Command {number} from a blind user&apos;s transmitter</source>
        <translation>Povel {number} z vysílačky nevidomého</translation>
    </message>
    <message>
        <source>Command from a blind user&apos;s transmitter</source>
        <translation>Povel z vysílače pro nevidomé</translation>
    </message>
    <message>
        <source>Request by radio</source>
        <translation>Požadavek rádiem</translation>
    </message>
    <message>
        <source>Request by the platform button</source>
        <translation>Požadavek tlačítkem na nástupišti</translation>
    </message>
    <message>
        <source>Button {name} pressed</source>
        <translation>Tlačítko {name} stisknuto</translation>
    </message>
    <message>
        <source>Button {name} released</source>
        <translation>Tlačítko {name} uvolněno</translation>
    </message>
    <message>
        <source>Button NUP pulled, {track}</source>
        <translation>Vytaženo tlačítko NUP, {track}</translation>
    </message>
    <message>
        <source>Button on mast {mast}</source>
        <translation>Tlačítko na stožáru {mast}</translation>
    </message>
    <message>
        <source>Made occupied</source>
        <translation>Obsazení úseku</translation>
    </message>
    <message>
        <source>Made free</source>
        <translation>Uvolnění úseku</translation>
    </message>
    <message>
        <source>Section: {state}</source>
        <translation>Úsek: {state}</translation>
    </message>
    <message>
        <source>Points: {state}</source>
        <translation>Výhybka: {state}</translation>
    </message>
    <message>
        <source>An obstacle is left</source>
        <translation>Zanechána překážka</translation>
    </message>
    <message>
        <source>The obstacle is cleared</source>
        <translation>Překážka odstraněna</translation>
    </message>
    <message>
        <source>The key is taken</source>
        <translation>Klíč vyjmut</translation>
    </message>
    <message>
        <source>The key is returned</source>
        <translation>Klíč vrácen</translation>
    </message>
    <message>
        <source>Mechanical crossing&apos;s key: {state}</source>
        <translation>Klíč mechanického přejezdu: {state}</translation>
    </message>
    <message>
        <source>Supply: {state}</source>
        <translation>Napájení: {state}</translation>
    </message>
    <message>
        <source>The field is connected</source>
        <translation>Spojení s kolejištěm navázáno</translation>
    </message>
    <message>
        <source>The field is lost</source>
        <translation>Spojení s kolejištěm ztraceno</translation>
    </message>
    <message>
        <source>The neighbour asks for the line direction</source>
        <translation>Sousední stanice žádá o traťový souhlas</translation>
    </message>
    <message>
        <source>The neighbour withdraws its request</source>
        <translation>Sousední stanice ruší žádost o souhlas</translation>
    </message>
    <message>
        <source>The neighbour gives the line direction</source>
        <translation>Sousední stanice uděluje traťový souhlas</translation>
    </message>
    <message>
        <source>The neighbouring station is worked</source>
        <translation>Sousední stanice je obsluhována</translation>
    </message>
    <message>
        <source>The neighbouring station is not worked</source>
        <translation>Sousední stanice není obsluhována</translation>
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
        <source>Newest rows: {count}</source>
        <translation>Nejnovějších řádků: {count}</translation>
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
        <translation>Celý čas</translation>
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
