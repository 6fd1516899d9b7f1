<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name>messages</name>
    <message>
        <source>
To play it on this station all the same, add --unchecked</source>
        <translation>
Chcete-li jej na této stanici přesto přehrát, doplňte --unchecked</translation>
    </message>
    <message>
        <source>
{name}: {done} scenes, {runs:,} runs, {states:,} states</source>
        <translation>
{name}: situace: {done}, běhy: {runs:,}, stavy: {states:,}</translation>
    </message>
    <message>
        <source> after one from {after}</source>
        <translation> po cestě od {after}</translation>
    </message>
    <message>
        <source> and </source>
        <translation> a </translation>
    </message>
    <message>
        <source> and also over </source>
        <translation> a zároveň přes </translation>
    </message>
    <message>
        <source> and {count} more</source>
        <translation> a další ({count})</translation>
    </message>
    <message>
        <source> from km {approach_km:.3f}</source>
        <translation> od km {approach_km:.3f}</translation>
    </message>
    <message>
        <source> or </source>
        <translation> nebo </translation>
    </message>
    <message>
        <source>&quot;{cell}&quot; could be {hours}:{digit}0 or {hours}:0{digit}; write it so</source>
        <translation>„{cell}“ může být {hours}:{digit}0 i {hours}:0{digit}; napište to takto</translation>
    </message>
    <message>
        <source>&quot;{cell}&quot; is not a time of day; write 7:05 or 7.05</source>
        <translation>„{cell}“ není denní čas; napište 7:05 nebo 7.05</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; cannot be a name</source>
        <translation>„{name}“ nemůže být název</translation>
    </message>
    <message>
        <source>&quot;{rest}&quot; is more than the statement takes</source>
        <translation>„{rest}“ je v příkazu navíc</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; covers more than {max_area} cells</source>
        <translation>„{text}“ zabírá více než {max_area} buněk</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; gives no position</source>
        <translation>„{text}“ neudává polohu</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; has {count} corners</source>
        <translation>„{text}“ má nesprávný počet rohů: {count}</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a path; give two places or more, such as &quot;1,4 9,4&quot;</source>
        <translation>„{text}“ není trasa; zadejte alespoň dvě místa, například &quot;1,4 9,4&quot;</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a place; write &quot;column,row&quot;, such as &quot;12,4&quot;</source>
        <translation>„{text}“ není místo; napište &quot;sloupec,řádek&quot;, například &quot;12,4&quot;</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a time; write a number and a unit: 13s, 5m or 1h</source>
        <translation>„{text}“ není doba; napište číslo a jednotku: 13s, 5m nebo 1h</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a whole number</source>
        <translation>„{text}“ není celé číslo</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is off the grid: use whole or half cells to {max_coordinate}</source>
        <translation>„{text}“ leží mimo mřížku: použijte celé nebo poloviční buňky do {max_coordinate}</translation>
    </message>
    <message>
        <source>&quot;{type}&quot; is not a type code</source>
        <translation>„{type}“ není označení druhu</translation>
    </message>
    <message>
        <source>&quot;{version}&quot; is not one of {known}</source>
        <translation>„{version}“ není žádná z verzí {known}</translation>
    </message>
    <message>
        <source>&quot;{word}&quot; could be {found}; write it exactly</source>
        <translation>„{word}“ může být {found}; napište to přesně</translation>
    </message>
    <message>
        <source>&quot;{word}&quot; is not a number for {what}</source>
        <translation>„{word}“ není číslo ({what})</translation>
    </message>
    <message>
        <source>&quot;{word}&quot; is not {what}{hint}</source>
        <translation>„{word}“ není {what}{hint}</translation>
    </message>
    <message>
        <source>(Did you mean one of: {possibilities}?)</source>
        <translation>(Nemá to být něco z: {possibilities}?)</translation>
    </message>
    <message>
        <source>, from the lines only</source>
        <translation>, jen z trati</translation>
    </message>
    <message>
        <source>, on track {track}</source>
        <translation>, kolej {track}</translation>
    </message>
    <message>
        <source>, or end {end} with a signal of direction {direction}</source>
        <translation>, nebo ukončete {end} návěstidlem směru {direction}</translation>
    </message>
    <message>
        <source>, or set panel = true</source>
        <translation>, nebo nastavte panel = true</translation>
    </message>
    <message>
        <source>, {states:,} states</source>
        <translation>, stavy: {states:,}</translation>
    </message>
    <message>
        <source>--archive needs --until, and takes no other filter or check</source>
        <translation>--archive vyžaduje --until a nesnese jiný filtr ani kontrolu</translation>
    </message>
    <message>
        <source>--backup and --restore take the whole journal, and no other option</source>
        <translation>--backup a --restore pracují s celým archivem událostí a nesnesou jinou volbu</translation>
    </message>
    <message>
        <source>--data needs an exercise</source>
        <translation>--data vyžaduje cvičení</translation>
    </message>
    <message>
        <source>--exam and --trainee need --exercise</source>
        <translation>--exam a --trainee vyžadují --exercise</translation>
    </message>
    <message>
        <source>--exercise cannot go with --field: it needs the simulation</source>
        <translation>--exercise nelze spojit s --field: potřebuje simulaci</translation>
    </message>
    <message>
        <source>--field-key needs --field</source>
        <translation>--field-key vyžaduje --field</translation>
    </message>
    <message>
        <source>--json needs --auto or --play FILE</source>
        <translation>--json vyžaduje --auto nebo --play SOUBOR</translation>
    </message>
    <message>
        <source>--key takes an existing file as it is: no --passphrase or --output</source>
        <translation>--key přebírá hotový soubor tak, jak je: bez --passphrase a --output</translation>
    </message>
    <message>
        <source>--propose prints TOML and takes no --format</source>
        <translation>--propose vypisuje TOML a nesnese --format</translation>
    </message>
    <message>
        <source>--resume cannot go with --exercise</source>
        <translation>--resume nelze spojit s --exercise</translation>
    </message>
    <message>
        <source>--resume opens a window on the shift as it was set up</source>
        <translation>--resume otevře okno se směnou tak, jak byla nastavena</translation>
    </message>
    <message>
        <source>--save needs --exercise</source>
        <translation>--save vyžaduje --exercise</translation>
    </message>
    <message>
        <source>--seed needs --exercise and --exam</source>
        <translation>--seed vyžaduje --exercise a --exam</translation>
    </message>
    <message>
        <source>--seed needs an exercise and --exam</source>
        <translation>--seed vyžaduje cvičení a --exam</translation>
    </message>
    <message>
        <source>--shift needs a STATION</source>
        <translation>--shift vyžaduje STANICI</translation>
    </message>
    <message>
        <source>--station does not go with {command}</source>
        <translation>--station nelze zadat k příkazu {command}</translation>
    </message>
    <message>
        <source>--station goes only with a timetable</source>
        <translation>--station lze zadat jen k jízdnímu řádu</translation>
    </message>
    <message>
        <source>--unchecked needs --virtual: an unsafe station is only for study</source>
        <translation>--unchecked vyžaduje --virtual: nebezpečná stanice slouží jen ke studiu</translation>
    </message>
    <message>
        <source>--verify takes archives too, and checks that they make one chain.</source>
        <translation>--verify přijímá i odložené části archivu a ověří, že tvoří jeden řetěz.</translation>
    </message>
    <message>
        <source>--virtual cannot go with --field, which runs in real time</source>
        <translation>--virtual nelze spojit s --field, které běží ve skutečném čase</translation>
    </message>
    <message>
        <source>1 command or fault comes</source>
        <translation>Jeden povel nebo porucha přijde</translation>
    </message>
    <message>
        <source>1 route is given at any moment.</source>
        <translation>Jedna cesta se staví v libovolném okamžiku.</translation>
    </message>
    <message>
        <source>; did you mean {near}?</source>
        <translation>; nemá to být {near}?</translation>
    </message>
    <message>
        <source>; name a folder inside it, such as {inner}</source>
        <translation>; zadejte některou složku uvnitř, například {inner}</translation>
    </message>
    <message>
        <source>; use {choices}</source>
        <translation>; použijte {choices}</translation>
    </message>
    <message>
        <source>; {waited} people waited {minutes} min in all</source>
        <translation>; čekajících osob: {waited}, celkem {minutes} min</translation>
    </message>
    <message>
        <source>A JOP-style dispatcher&apos;s workstation. With no command, begins a simulated shift.</source>
        <translation>Pracoviště výpravčího ve stylu JOP. Bez příkazu zahájí simulovanou směnu.</translation>
    </message>
    <message>
        <source>A file to write.</source>
        <translation>Soubor, který se zapíše.</translation>
    </message>
    <message>
        <source>A key file; an observer&apos;s will do.</source>
        <translation>Soubor s klíčem; stačí klíč pozorovatele.</translation>
    </message>
    <message>
        <source>A run is followed for {minutes:.0f} min after the last move.</source>
        <translation>Běh se sleduje {minutes:.0f} min po posledním úkonu.</translation>
    </message>
    <message>
        <source>A second, light train comes, or has its route set, at any moment.</source>
        <translation>Kdykoli může přijet druhý, lehký vlak, nebo se mu postaví cesta.</translation>
    </message>
    <message>
        <source>A worker has been ended, so the search is not whole. Try fewer --jobs.</source>
        <translation>Pracovní proces byl ukončen, takže prohledávání není úplné. Zkuste nižší --jobs.</translation>
    </message>
    <message>
        <source>A {kind} train: {figures} and -{braking:g} m/s²{origin}.</source>
        <translation>Vlak {kind}: {figures} a -{braking:g} m/s²{origin}.</translation>
    </message>
    <message>
        <source>A {vehicles} train takes {routes}, given by {manners}.</source>
        <translation>Vlak {vehicles} jede {routes}; jízda se dovoluje takto: {manners}.</translation>
    </message>
    <message>
        <source>Abort of No. {number}</source>
        <translation>Přerušení povelu č. {number}</translation>
    </message>
    <message>
        <source>Aborted!</source>
        <translation>Přerušeno.</translation>
    </message>
    <message>
        <source>Added {name} as {role}. The key is in {key}</source>
        <translation>Přidán uživatel {name} s rolí {role}. Klíč je v {key}</translation>
    </message>
    <message>
        <source>Adds an operator, and makes the key file for `jop connect --key`.</source>
        <translation>Přidá obsluhu a vytvoří soubor s klíčem pro `jop connect --key`.</translation>
    </message>
    <message>
        <source>Adds jop to your applications menu, or to the Start menu of Windows.</source>
        <translation>Přidá jop do nabídky aplikací, ve Windows do nabídky Start.</translation>
    </message>
    <message>
        <source>Admit this key, made on another machine.</source>
        <translation>Přijme tento klíč, vytvořený na jiném počítači.</translation>
    </message>
    <message>
        <source>After a finding, finish its scene, its round (the default), or all and write each sort.</source>
        <translation>Po nálezu dokončí jeho scénu, jeho kolo (výchozí), nebo vše a zapíše každý druh.</translation>
    </message>
    <message>
        <source>Alarms acknowledged</source>
        <translation>Potvrzení poruchových hlášení</translation>
    </message>
    <message>
        <source>Also free</source>
        <translation>Také volné</translation>
    </message>
    <message>
        <source>Also sections, points, signals and trains.</source>
        <translation>Také úseky, výhybky, návěstidla a vlaky.</translation>
    </message>
    <message>
        <source>An intact archive</source>
        <translation>Neporušená odložená část archivu</translation>
    </message>
    <message>
        <source>An obstacle is left</source>
        <translation>Zanechána překážka</translation>
    </message>
    <message>
        <source>An operator&apos;s key file.</source>
        <translation>Soubor s klíčem obsluhy.</translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>Schváleno</translation>
    </message>
    <message>
        <source>As 2025-03-01, 7:05, or both.</source>
        <translation>Ve tvaru 2025-03-01, 7:05, nebo obojí.</translation>
    </message>
    <message>
        <source>As 7:05, 7:05:30 or &apos;2025-03-01 7:05&apos;.</source>
        <translation>Ve tvaru 7:05, 7:05:30 nebo &apos;2025-03-01 7:05&apos;.</translation>
    </message>
    <message>
        <source>Ask for a passphrase to protect the new key.</source>
        <translation>Zeptá se na heslo, které nový klíč ochrání.</translation>
    </message>
    <message>
        <source>At km</source>
        <translation>Poloha (km)</translation>
    </message>
    <message>
        <source>Automatic route setting off</source>
        <translation>Automatické stavění cest vypnuto</translation>
    </message>
    <message>
        <source>Automatic route setting on</source>
        <translation>Automatické stavění cest zapnuto</translation>
    </message>
    <message>
        <source>BASIC DATA</source>
        <translation>ZÁKLADNÍ ÚDAJE</translation>
    </message>
    <message>
        <source>Barriers</source>
        <translation>Závory</translation>
    </message>
    <message>
        <source>Being thrown</source>
        <translation>Přestavuje se</translation>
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
        <source>Button {name} pressed</source>
        <translation>Tlačítko {name} stisknuto</translation>
    </message>
    <message>
        <source>Button {name} released</source>
        <translation>Tlačítko {name} uvolněno</translation>
    </message>
    <message>
        <source>By default cs, but the system&apos;s for text.</source>
        <translation>Výchozí je cs, u textu jazyk systému.</translation>
    </message>
    <message>
        <source>By default that of -o, or text.</source>
        <translation>Výchozí podle -o, jinak text.</translation>
    </message>
    <message>
        <source>CALCULATED AND APPROVED TIMES</source>
        <translation>VYPOČTENÉ A SCHVÁLENÉ DOBY</translation>
    </message>
    <message>
        <source>CRITICAL TIME</source>
        <translation>KRITICKÁ DOBA</translation>
    </message>
    <message>
        <source>CROSSING TABLE</source>
        <translation>TABULKA PŘECHODU KOLEJÍ</translation>
    </message>
    <message>
        <source>Call: {what}</source>
        <translation>Hovor: {what}</translation>
    </message>
    <message>
        <source>Check the chain; exit 1 if it is broken.</source>
        <translation>Ověří řetěz; je-li porušen, skončí s kódem 1.</translation>
    </message>
    <message>
        <source>Checks a station with its timetable, a timetable or an exercise, and lists the findings.</source>
        <translation>Zkontroluje stanici s jízdním řádem, jízdní řád nebo cvičení a vypíše nálezy.</translation>
    </message>
    <message>
        <source>Choose from:
	{choices}</source>
        <translation>Vyberte z:
	{choices}</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Uvolnění</translation>
    </message>
    <message>
        <source>Close: give the warning until ZUZ</source>
        <translation>Uzavření: dávat výstrahu až do ZUZ</translation>
    </message>
    <message>
        <source>Command from a blind user&apos;s transmitter</source>
        <translation>Povel z vysílače pro nevidomé</translation>
    </message>
    <message>
        <source>Command {number} from a blind user&apos;s transmitter</source>
        <translation>Povel {number} z vysílače pro nevidomé</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Příkazy</translation>
    </message>
    <message>
        <source>Conditions and causes</source>
        <translation>Podmínky a příčiny</translation>
    </message>
    <message>
        <source>Confirmation of No. {number}</source>
        <translation>Potvrzení povelu č. {number}</translation>
    </message>
    <message>
        <source>Converts the hJOP panel PANEL (.opnl), and reports what was assumed or left out.</source>
        <translation>Převede panel hJOP PANEL (.opnl) a ohlásí, co odhadl a co vynechal.</translation>
    </message>
    <message>
        <source>Copied to {target}: {extent}</source>
        <translation>Zkopírováno do {target}: {extent}</translation>
    </message>
    <message>
        <source>Copy the journal to this new folder.</source>
        <translation>Zkopíruje archiv do této nové složky.</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>Přechody a přejezdy</translation>
    </message>
    <message>
        <source>DRAFT</source>
        <translation>NÁVRH</translation>
    </message>
    <message>
        <source>Default: now; with no window, 6:00.</source>
        <translation>Výchozí: nyní; bez okna 6:00.</translation>
    </message>
    <message>
        <source>Defaults are not surveyed, so this is no building plan. Sight obstacles are not known.</source>
        <translation>Výchozí hodnoty nejsou zaměřeny; nejde o projekt stavby. Překážky v rozhledu nejsou známy.</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Smazáno</translation>
    </message>
    <message>
        <source>Deletes the journals of runs that were started without --data.</source>
        <translation>Smaže archivy běhů spuštěných bez --data.</translation>
    </message>
    <message>
        <source>Derailer {element} is locked by ZAV</source>
        <translation>Výkolejka {element} má nouzový závěr (ZAV)</translation>
    </message>
    <message>
        <source>Derailer {element} is locked in the route from {detail}</source>
        <translation>Výkolejka {element} je pod závěrem cesty od {detail}</translation>
    </message>
    <message>
        <source>Derailer {element} is not at {detail}</source>
        <translation>Výkolejka {element} není v poloze {detail}</translation>
    </message>
    <message>
        <source>Derailer {element} is not detected</source>
        <translation>Výkolejka {element} má ztrátu dohledu</translation>
    </message>
    <message>
        <source>Derailer {element} is not locked</source>
        <translation>Výkolejka {element} není pod závěrem</translation>
    </message>
    <message>
        <source>Derailer {element} lies in occupied section {detail}</source>
        <translation>Výkolejka {element} leží v obsazeném úseku {detail}</translation>
    </message>
    <message>
        <source>Derailer {name}</source>
        <translation>Výkolejka {name}</translation>
    </message>
    <message>
        <source>Desk</source>
        <translation>Pracoviště</translation>
    </message>
    <message>
        <source>Detected at {position}</source>
        <translation>Dohled v poloze {position}</translation>
    </message>
    <message>
        <source>Detection lost</source>
        <translation>Ztráta dohledu</translation>
    </message>
    <message>
        <source>Did you mean {possibility}?</source>
        <translation>Nemá to být {possibility}?</translation>
    </message>
    <message>
        <source>Disk quota exceeded</source>
        <translation>Disková kvóta je vyčerpána</translation>
    </message>
    <message>
        <source>Draws STATION and lists its findings, anew whenever its file is saved.</source>
        <translation>Vykreslí stanici STATION a vypíše nálezy, znovu po každém uložení souboru.</translation>
    </message>
    <message>
        <source>Draws STATION at rest as PNG or SVG. Needs no display.</source>
        <translation>Vykreslí stanici STATION v klidu jako PNG nebo SVG. Nepotřebuje displej.</translation>
    </message>
    <message>
        <source>Each is taken back at any later moment, or never.</source>
        <translation>Každý zásah se odvolá kdykoli později, nebo nikdy.</translation>
    </message>
    <message>
        <source>Each is taken back at once, as the train stops, when all times have run, or never. Faults come only before the last crossing, and only one mast fails, wholly.</source>
        <translation>Každý zásah se odvolá ihned, při zastavení vlaku, po uplynutí všech dob, nebo nikdy. Poruchy vznikají jen před posledním přechodem a selhává jen jeden stožár, a to celý.</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Prvek</translation>
    </message>
    <message>
        <source>Emergency opening: suspend the warning</source>
        <translation>Nouzové otevření: přerušit výstrahu</translation>
    </message>
    <message>
        <source>End that under the former file, or start with {flag} to drop it.</source>
        <translation>Ukončete to s původním souborem, nebo spusťte s {flag}, čímž se to zruší.</translation>
    </message>
    <message>
        <source>End the warning that is left at {element} by NUP</source>
        <translation>Ukončete povelem NUP výstrahu, která zůstala na {element}</translation>
    </message>
    <message>
        <source>End when the standard input closes.</source>
        <translation>Skončí, jakmile se uzavře standardní vstup.</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Záznam</translation>
    </message>
    <message>
        <source>Error: {message}</source>
        <translation>Chyba: {message}</translation>
    </message>
    <message>
        <source>Exit status: 0 it may be used (warnings allowed), 1 the station is unsafe, 2 FILE is unusable.</source>
        <translation>Návratový kód: 0 lze použít (i s varováními), 1 stanice není bezpečná, 2 FILE nelze použít.</translation>
    </message>
    <message>
        <source>Exit status: 0 there is no unexcused incident within the bounds, 1 there is one and its script has been written, 2 the file or an option is unusable.</source>
        <translation>Návratový kód: 0 v daných mezích není neomluvená událost, 1 je a její skript byl zapsán, 2 soubor nebo volbu nelze použít.</translation>
    </message>
    <message>
        <source>Expected &apos;=&apos; after a key in a key/value pair</source>
        <translation>za klíčem chybí =</translation>
    </message>
    <message>
        <source>Expected &apos;]&apos; at the end of a table declaration</source>
        <translation>za názvem tabulky chybí ]</translation>
    </message>
    <message>
        <source>Expected &apos;]]&apos; at the end of an array declaration</source>
        <translation>za názvem tabulky chybí ]]</translation>
    </message>
    <message>
        <source>Expected newline or end of document after a statement</source>
        <translation>za hodnotou má následovat konec řádku</translation>
    </message>
    <message>
        <source>FILE may be the name of a bundled station or of an exercise.</source>
        <translation>FILE může být název přibalené stanice nebo cvičení.</translation>
    </message>
    <message>
        <source>Failed: {part}</source>
        <translation>Porucha: {part}</translation>
    </message>
    <message>
        <source>Figures, and where they come from</source>
        <translation>Údaje a jejich původ</translation>
    </message>
    <message>
        <source>File name too long</source>
        <translation>Název souboru je příliš dlouhý</translation>
    </message>
    <message>
        <source>Flank</source>
        <translation>Boční ochrana</translation>
    </message>
    <message>
        <source>For a timetable: its station, a bundled name or a file.</source>
        <translation>U jízdního řádu: jeho stanice, název přibalené stanice nebo soubor.</translation>
    </message>
    <message>
        <source>Give the warning for a departure</source>
        <translation>Výstraha pro odjezd</translation>
    </message>
    <message>
        <source>Go on with a saved shift or exercise; `last` for the latest.</source>
        <translation>Pokračuje v uložené směně nebo cvičení; `last` znamená poslední.</translation>
    </message>
    <message>
        <source>Go on with this saved shift or exercise.</source>
        <translation>Pokračuje v této uložené směně nebo cvičení.</translation>
    </message>
    <message>
        <source>Got unexpected extra argument ({args})</source>
        <translation>Přebývá argument ({args})</translation>
    </message>
    <message>
        <source>Got unexpected extra arguments ({args})</source>
        <translation>Přebývají argumenty ({args})</translation>
    </message>
    <message>
        <source>How long to wait for the backend.</source>
        <translation>Jak dlouho čekat na server.</translation>
    </message>
    <message>
        <source>Ids are hJOP&apos;s block numbers. Every km, line and siding is assumed.</source>
        <translation>Identifikátory jsou čísla bloků hJOP. Všechny km, tratě a manipulační koleje jsou odhad.</translation>
    </message>
    <message>
        <source>Illegal character &apos;\n&apos;</source>
        <translation>text pokračuje přes konec řádku</translation>
    </message>
    <message>
        <source>Imported from {source}.</source>
        <translation>Importováno z {source}.</translation>
    </message>
    <message>
        <source>In order: {part}</source>
        <translation>Porucha odstraněna: {part}</translation>
    </message>
    <message>
        <source>Incidents: {count}</source>
        <translation>Mimořádné události: {count}</translation>
    </message>
    <message>
        <source>Input/output error</source>
        <translation>Chyba vstupu nebo výstupu</translation>
    </message>
    <message>
        <source>Installed {file}</source>
        <translation>Nainstalováno: {file}</translation>
    </message>
    <message>
        <source>Intact</source>
        <translation>Neporušeno</translation>
    </message>
    <message>
        <source>Invalid initial character for a key part</source>
        <translation>klíč začíná nedovoleným znakem</translation>
    </message>
    <message>
        <source>Invalid statement</source>
        <translation>neplatný zápis</translation>
    </message>
    <message>
        <source>Invalid value</source>
        <translation>neplatná hodnota</translation>
    </message>
    <message>
        <source>Invalid value for {param_hint}: {message}</source>
        <translation>Neplatná hodnota {param_hint}: {message}</translation>
    </message>
    <message>
        <source>Invalid value: {message}</source>
        <translation>Neplatná hodnota: {message}</translation>
    </message>
    <message>
        <source>Is a directory</source>
        <translation>Je to složka</translation>
    </message>
    <message>
        <source>It could be there in</source>
        <translation>Mohl tam být za</translation>
    </message>
    <message>
        <source>It had</source>
        <translation>Stůj trvalo</translation>
    </message>
    <message>
        <source>It keeps a folder that has ever been given by --data, is in use, or belongs to a result.</source>
        <translation>Ponechá složku, která byla někdy zadána v --data, používá se, nebo patří k výsledku.</translation>
    </message>
    <message>
        <source>JOP practice</source>
        <translation>zásady obsluhy JOP</translation>
    </message>
    <message>
        <source>Keep the journal in this folder.</source>
        <translation>Archiv událostí uloží do této složky.</translation>
    </message>
    <message>
        <source>Keep the result under this name.</source>
        <translation>Uloží výsledek pod tímto jménem.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Druh</translation>
    </message>
    <message>
        <source>L</source>
        <translation>lichý</translation>
    </message>
    <message>
        <source>L (to the right)</source>
        <translation>L (lichý, doprava)</translation>
    </message>
    <message>
        <source>L is for movements to the right, S to the left.</source>
        <translation>L je pro jízdy doprava, S doleva.</translation>
    </message>
    <message>
        <source>LEVEL CROSSING TABLE</source>
        <translation>TABULKA PŘEJEZDU</translation>
    </message>
    <message>
        <source>L_p is {approved} m, but {speed} km/h needs {needed} m</source>
        <translation>L_p je {approved} m, ale pro {speed} km/h je třeba {needed} m</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Let the simulated dispatcher work, with no window.</source>
        <translation>Slouží simulovaný výpravčí, bez okna.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Trať</translation>
    </message>
    <message>
        <source>Lock the derailer</source>
        <translation>Nouzový závěr výkolejky</translation>
    </message>
    <message>
        <source>Made free</source>
        <translation>Uvolnění úseku</translation>
    </message>
    <message>
        <source>Made occupied</source>
        <translation>Obsazení úseku</translation>
    </message>
    <message>
        <source>Manages the operators who may connect to this machine&apos;s backends.</source>
        <translation>Spravuje obsluhu, která se smí připojit k serverům tohoto počítače.</translation>
    </message>
    <message>
        <source>Mechanical crossing&apos;s key: {state}</source>
        <translation>Klíč mechanického přejezdu: {state}</translation>
    </message>
    <message>
        <source>Missing argument</source>
        <translation>Chybí argument</translation>
    </message>
    <message>
        <source>Missing command.</source>
        <translation>Chybí příkaz.</translation>
    </message>
    <message>
        <source>Missing option</source>
        <translation>Chybí volba</translation>
    </message>
    <message>
        <source>Move all before --until to this folder.</source>
        <translation>Vše před --until přesune do této složky.</translation>
    </message>
    <message>
        <source>Moved to {target}: {extent}</source>
        <translation>Přesunuto do {target}: {extent}</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Označení</translation>
    </message>
    <message>
        <source>No hints; only an instructor&apos;s key drives it.</source>
        <translation>Bez nápověd; řídit ji lze jen klíčem instruktora.</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Bez signálu</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>Na disku není místo</translation>
    </message>
    <message>
        <source>No such command {name!r}.</source>
        <translation>Příkaz {name!r} neexistuje.</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>Soubor nebo složka neexistuje</translation>
    </message>
    <message>
        <source>No such option {name!r}.</source>
        <translation>Volba {name!r} neexistuje.</translation>
    </message>
    <message>
        <source>No warning</source>
        <translation>Bez výstrahy</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Č.</translation>
    </message>
    <message>
        <source>No. {number} awaits confirmation</source>
        <translation>Povel č. {number} čeká na potvrzení</translation>
    </message>
    <message>
        <source>No. {number} {what}</source>
        <translation>č. {number} {what}</translation>
    </message>
    <message>
        <source>Nobody has approved this table; its values are only proposed.</source>
        <translation>Tabulku nikdo neschválil; její hodnoty jsou jen navržené.</translation>
    </message>
    <message>
        <source>Not a directory</source>
        <translation>Není to složka</translation>
    </message>
    <message>
        <source>Not covered, as no train could enter them: {undriven}.</source>
        <translation>Neověřeno, protože na ně nemohl vjet žádný vlak: {undriven}.</translation>
    </message>
    <message>
        <source>Not known to be free</source>
        <translation>Volnost nezjištěna</translation>
    </message>
    <message>
        <source>Note in the train log: {text}</source>
        <translation>Poznámka v dopravním deníku: {text}</translation>
    </message>
    <message>
        <source>Occupied</source>
        <translation>Obsazení</translation>
    </message>
    <message>
        <source>One pair of paths stands for all from the same signals that share the same track.</source>
        <translation>Jedna dvojice jízd zastupuje všechny od stejných návěstidel, které sdílejí stejnou kolej.</translation>
    </message>
    <message>
        <source>One path stands for all from the same signals over the same tracks of crossings.</source>
        <translation>Jedna jízda zastupuje všechny od stejných návěstidel přes stejné koleje přechodů.</translation>
    </message>
    <message>
        <source>Only documented commands.</source>
        <translation>Jen dokumentované povely.</translation>
    </message>
    <message>
        <source>Only lines that hold this text.</source>
        <translation>Jen řádky s tímto textem.</translation>
    </message>
    <message>
        <source>Only paths over these routes.</source>
        <translation>Jen jízdy po těchto jízdních cestách.</translation>
    </message>
    <message>
        <source>Only paths over this crossing.</source>
        <translation>Jen cesty přes tento přechod nebo přejezd.</translation>
    </message>
    <message>
        <source>Only say what would go.</source>
        <translation>Jen vypíše, co by se smazalo.</translation>
    </message>
    <message>
        <source>Only the situation: no hints, no instructor&apos;s desk.</source>
        <translation>Jen situace: bez nápověd a bez pultu instruktora.</translation>
    </message>
    <message>
        <source>Only this element.</source>
        <translation>Jen tento prvek.</translation>
    </message>
    <message>
        <source>Only this one.</source>
        <translation>Jen tuto možnost.</translation>
    </message>
    <message>
        <source>Only this operator.</source>
        <translation>Jen tato obsluha.</translation>
    </message>
    <message>
        <source>Only train routes are taken in a row, and by the light train only if the last leads over a crossing. The heavy train takes no single route, and only as many rows as pass each signal once; nothing is done to crossings meanwhile.</source>
        <translation>Za sebou se řadí jen vlakové cesty, u lehkého vlaku jen tehdy, vede-li poslední přes přechod. Těžký vlak nejede po jediné cestě a jede jen po tolika řadách cest, aby každé návěstidlo minul jednou; přechody se přitom neobsluhují.</translation>
    </message>
    <message>
        <source>Only what came before this time.</source>
        <translation>Jen to, co bylo před tímto časem.</translation>
    </message>
    <message>
        <source>Opens a desk on one or several running backends.</source>
        <translation>Otevře pracoviště k jednomu či několika běžícím serverům.</translation>
    </message>
    <message>
        <source>Operation not permitted</source>
        <translation>Operace není dovolena</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Obsluha</translation>
    </message>
    <message>
        <source>Option {name!r} does not take a value.</source>
        <translation>Volba {name!r} nepřijímá hodnotu.</translation>
    </message>
    <message>
        <source>Option {name!r} requires an argument.</source>
        <translation>Volba {name!r} vyžaduje hodnotu.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Volby</translation>
    </message>
    <message>
        <source>Overwrite the station file if it exists.</source>
        <translation>Přepíše soubor stanice, pokud existuje.</translation>
    </message>
    <message>
        <source>PN with no route</source>
        <translation>PN bez jízdní cesty</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Heslo klíče</translation>
    </message>
    <message>
        <source>Passphrase for {key}</source>
        <translation>Heslo klíče {key}</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>Přístup odepřen</translation>
    </message>
    <message>
        <source>Play on a station with safety findings too.</source>
        <translation>Spustí skript i na stanici s bezpečnostními nálezy.</translation>
    </message>
    <message>
        <source>Play the model answer, with no window.</source>
        <translation>Přehraje vzorové řešení, bez okna.</translation>
    </message>
    <message>
        <source>Play this script first, with no window.</source>
        <translation>Nejprve přehraje tento skript, bez okna.</translation>
    </message>
    <message>
        <source>Play this script of an operator&apos;s actions.</source>
        <translation>Přehraje tento skript s úkony obsluhy.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Výhybky</translation>
    </message>
    <message>
        <source>Points {name}</source>
        <translation>Výhybka {name}</translation>
    </message>
    <message>
        <source>Print JSON instead of a table.</source>
        <translation>Místo tabulky vypíše JSON.</translation>
    </message>
    <message>
        <source>Print each output that is given, as a line of JSON.</source>
        <translation>Každý vydaný výstup vypíše jako řádek JSON.</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Vypíše jeden objekt JSON.</translation>
    </message>
    <message>
        <source>Print past results: the trainee&apos;s, or all.</source>
        <translation>Vypíše dřívější výsledky: účastníkovy, nebo všechny.</translation>
    </message>
    <message>
        <source>Print tables proposed from the plan, as TOML.</source>
        <translation>Vypíše tabulky navržené podle plánu, jako TOML.</translation>
    </message>
    <message>
        <source>Print the exercises&apos; names, one a line.</source>
        <translation>Vypíše názvy cvičení, každý na řádek.</translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translation>Vypíše výsledek jako JSON.</translation>
    </message>
    <message>
        <source>Print the station file that it last ran on.</source>
        <translation>Vypíše soubor stanice, s nímž naposledy běžel.</translation>
    </message>
    <message>
        <source>Prints each operator&apos;s name, role and public key.</source>
        <translation>Vypíše jméno, roli a veřejný klíč každé obsluhy.</translation>
    </message>
    <message>
        <source>Prints the JSON Schema of a kind of file, or of the desk or field protocol.</source>
        <translation>Vypíše JSON Schema druhu souboru nebo protokolu pracoviště či kolejiště.</translation>
    </message>
    <message>
        <source>Prints the crossing tables of STATION: the calculation beside the approved values.</source>
        <translation>Vypíše tabulky přechodů a přejezdů stanice STATION: výpočet vedle schválených hodnot.</translation>
    </message>
    <message>
        <source>Prints the journal in DIR. A time with no date is on the day of the last entry.</source>
        <translation>Vypíše archiv událostí ze složky DIR. Čas bez data patří ke dni posledního záznamu.</translation>
    </message>
    <message>
        <source>Prints the routes of STATION, a bundled name or a file.</source>
        <translation>Vypíše jízdní cesty stanice STATION, zadané názvem nebo souborem.</translation>
    </message>
    <message>
        <source>Processes; by default one a core.</source>
        <translation>Počet procesů; výchozí je jeden na jádro.</translation>
    </message>
    <message>
        <source>Put this backup into DIR.</source>
        <translation>Obnoví tuto zálohu do složky DIR.</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>Disk je jen pro čtení</translation>
    </message>
    <message>
        <source>Removed {file}</source>
        <translation>Odstraněno: {file}</translation>
    </message>
    <message>
        <source>Removed {name}</source>
        <translation>Odebrán uživatel {name}</translation>
    </message>
    <message>
        <source>Replays the journal in DIR, with its timeline and train graph.</source>
        <translation>Přehraje archiv ze složky DIR, s časovou osou a grafikonem.</translation>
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
        <source>Restored to {folder}: {extent}</source>
        <translation>Obnoveno do {folder}: {extent}</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Výsledek</translation>
    </message>
    <message>
        <source>Revokes an operator&apos;s key, on open connections too.</source>
        <translation>Zneplatní klíč obsluhy, i v otevřených spojeních.</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Jízdní cesta</translation>
    </message>
    <message>
        <source>Run this exercise.</source>
        <translation>Spustí toto cvičení.</translation>
    </message>
    <message>
        <source>Run this station freely: a bundled name, or a file.</source>
        <translation>Volný provoz této stanice: název přibalené stanice, nebo soubor.</translation>
    </message>
    <message>
        <source>Runs scripts, each on a fresh station in virtual time.</source>
        <translation>Spustí skripty, každý na nové stanici ve virtuálním čase.</translation>
    </message>
    <message>
        <source>Runs the interlocking of STATION, and prints its endpoint when it is ready.</source>
        <translation>Spustí zabezpečovací zařízení stanice STATION, a až je připraveno, vypíše jeho adresu.</translation>
    </message>
    <message>
        <source>S</source>
        <translation>sudý</translation>
    </message>
    <message>
        <source>S (to the left)</source>
        <translation>S (sudý, doleva)</translation>
    </message>
    <message>
        <source>SITUATION PLAN</source>
        <translation>SITUAČNÍ SCHÉMA</translation>
    </message>
    <message>
        <source>STŮJ</source>
        <translation>SIGNÁL „STŮJ“</translation>
    </message>
    <message>
        <source>Save the exercise every minute, and on stopping.</source>
        <translation>Ukládá cvičení každou minutu a při ukončení.</translation>
    </message>
    <message>
        <source>Saves a stretch of the journal in DIR as a script that reproduces it.</source>
        <translation>Uloží část archivu ze složky DIR jako skript, který ji zopakuje.</translation>
    </message>
    <message>
        <source>Says how the backend at ENDPOINT is. Exits 0 if well, 1 with an alarm, 2 with no answer.</source>
        <translation>Vypíše stav serveru na adrese ENDPOINT. Kód 0: v pořádku, 1: poruchové hlášení, 2: neodpovídá.</translation>
    </message>
    <message>
        <source>Searches the interlocking of STATION for incidents, exhaustively within printed bounds.</source>
        <translation>Hledá mimořádné události v zabezpečovacím zařízení stanice STATION, úplně ve vypsaných mezích.</translation>
    </message>
    <message>
        <source>Section {name}</source>
        <translation>Úsek {name}</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Úseky</translation>
    </message>
    <message>
        <source>Show the version and exit.</source>
        <translation>Vypíše verzi a skončí.</translation>
    </message>
    <message>
        <source>Show this message and exit.</source>
        <translation>Vypíše tuto nápovědu a skončí.</translation>
    </message>
    <message>
        <source>Shunting move {number} enters the simulation</source>
        <translation>Posun {number} vstupuje do simulace</translation>
    </message>
    <message>
        <source>Sight lines and signals</source>
        <translation>Rozhledové poměry a návěstidla</translation>
    </message>
    <message>
        <source>Signal {name}</source>
        <translation>Návěstidlo {name}</translation>
    </message>
    <message>
        <source>Simulates the field of STATION for jop serve --field, and prints its endpoint.</source>
        <translation>Simuluje kolejiště stanice STATION pro jop serve --field a vypíše svou adresu.</translation>
    </message>
    <message>
        <source>Simulation paused</source>
        <translation>Simulace pozastavena</translation>
    </message>
    <message>
        <source>Since the last entry.</source>
        <translation>Od posledního záznamu.</translation>
    </message>
    <message>
        <source>Start although something in force has lost its element, and record that.</source>
        <translation>Spustí se, i když něco platného přišlo o svůj prvek, a zaznamená to.</translation>
    </message>
    <message>
        <source>States count as one if they agree to {time}, 0.1 m and 0.1 m/s.</source>
        <translation>Stavy se považují za stejné, shodují-li se na {time}, 0,1 m a 0,1 m/s.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Dopravna</translation>
    </message>
    <message>
        <source>Stůj at {name}{track}: {cause}</source>
        <translation>Stůj na {name}{track}: {cause}</translation>
    </message>
    <message>
        <source>Stůj can be asked for at {crossing}, but it does not open by itself</source>
        <translation>{crossing} má povel pro Stůj, ale nemá automatické otevření</translation>
    </message>
    <message>
        <source>Stůj waits for the driver&apos;s request, but no indicator holds the train</source>
        <translation>Stůj čeká na povel strojvedoucího, ale vlak nedrží žádný přejezdník</translation>
    </message>
    <message>
        <source>Stůj would come {seconds} s too late</source>
        <translation>Stůj by začalo pozdě o {seconds} s</translation>
    </message>
    <message>
        <source>Stůj would come {seconds} s too late for {movement}</source>
        <translation>Stůj by začalo pozdě o {seconds} s: {movement}</translation>
    </message>
    <message>
        <source>Stůj would end {limit} s after the aspect, not {needed} s</source>
        <translation>Stůj by skončilo {limit} s po návěsti místo {needed} s</translation>
    </message>
    <message>
        <source>Such as 90m. Default: 2h.</source>
        <translation>Například 90m. Výchozí: 2h.</translation>
    </message>
    <message>
        <source>Supply: {state}</source>
        <translation>Napájení: {state}</translation>
    </message>
    <message>
        <source>TOML takes no decimal comma</source>
        <translation>TOML nezná desetinnou čárku</translation>
    </message>
    <message>
        <source>TOML takes no decimal comma: write {right}</source>
        <translation>TOML nezná desetinnou čárku: napište {right}</translation>
    </message>
    <message>
        <source>TOML takes only a hyphen as the minus sign</source>
        <translation>TOML bere jako minus jen spojovník</translation>
    </message>
    <message>
        <source>TOML takes only straight quotes</source>
        <translation>TOML zná jen rovné uvozovky</translation>
    </message>
    <message>
        <source>TS 1/2018-Z, clause {}</source>
        <translation>TS 1/2018-Z, čl. {}</translation>
    </message>
    <message>
        <source>TS annex B</source>
        <translation>TS, příloha B</translation>
    </message>
    <message>
        <source>Take the entry and the icon away again.</source>
        <translation>Položku i ikonu opět odebere.</translation>
    </message>
    <message>
        <source>The backend has ended before it was ready</source>
        <translation>Server stavědla skončil dříve, než byl připraven</translation>
    </message>
    <message>
        <source>The backup is older than the last archiving. Give that --archive command again;</source>
        <translation>Záloha je starší než poslední odložení záznamů. Zadejte tentýž příkaz --archive znovu;</translation>
    </message>
    <message>
        <source>The clock stands until a client advances it.</source>
        <translation>Hodiny stojí, dokud je klient neposune.</translation>
    </message>
    <message>
        <source>The crossing</source>
        <translation>Místo křížení</translation>
    </message>
    <message>
        <source>The derailer is not detected</source>
        <translation>Ztráta dohledu výkolejky</translation>
    </message>
    <message>
        <source>The desk cannot open the display. Qt says:</source>
        <translation>Pracoviště nemůže otevřít displej. Qt hlásí:</translation>
    </message>
    <message>
        <source>The desk needs Qt and a display, and Qt cannot be loaded: {error}</source>
        <translation>Pracoviště potřebuje Qt a displej, ale Qt nelze načíst: {error}</translation>
    </message>
    <message>
        <source>The desk needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set.</source>
        <translation>Pracoviště potřebuje displej, ale není nastavena proměnná DISPLAY ani WAYLAND_DISPLAY.</translation>
    </message>
    <message>
        <source>The end of the excerpt.</source>
        <translation>Konec výňatku.</translation>
    </message>
    <message>
        <source>The exercise begins</source>
        <translation>Cvičení zahájeno</translation>
    </message>
    <message>
        <source>The exercise is ended</source>
        <translation>Cvičení ukončeno</translation>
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
        <source>The file to write; it ends in .png or .svg.</source>
        <translation>Soubor, který se zapíše; končí na .png nebo .svg.</translation>
    </message>
    <message>
        <source>The journal that was there is now in {former}</source>
        <translation>Dosavadní archiv událostí je nyní v {former}</translation>
    </message>
    <message>
        <source>The journal&apos;s folder; a journal that is there is carried on. Default: a new one.</source>
        <translation>Složka archivu událostí; v archivu, který v ní je, se pokračuje. Výchozí: nová.</translation>
    </message>
    <message>
        <source>The key file to reach the field with. Default: this machine&apos;s own key.</source>
        <translation>Soubor s klíčem pro spojení s kolejištěm. Výchozí: klíč tohoto počítače.</translation>
    </message>
    <message>
        <source>The key is returned</source>
        <translation>Klíč vrácen</translation>
    </message>
    <message>
        <source>The key is taken</source>
        <translation>Klíč vyjmut</translation>
    </message>
    <message>
        <source>The language of the desk and of the output.</source>
        <translation>Jazyk pracoviště a výstupu.</translation>
    </message>
    <message>
        <source>The language of the desk.</source>
        <translation>Jazyk pracoviště.</translation>
    </message>
    <message>
        <source>The language of the output.</source>
        <translation>Jazyk výstupu.</translation>
    </message>
    <message>
        <source>The language of the window.</source>
        <translation>Jazyk okna.</translation>
    </message>
    <message>
        <source>The language of the windows.</source>
        <translation>Jazyk oken.</translation>
    </message>
    <message>
        <source>The language; CSV follows only this.</source>
        <translation>Jazyk; CSV se řídí jen touto volbou.</translation>
    </message>
    <message>
        <source>The last leads over a crossing, and one at least is not given by VC or PC.</source>
        <translation>Poslední cesta vede přes přechod a alespoň jedna není postavena povelem VC ani PC.</translation>
    </message>
    <message>
        <source>The moments are each event, and the end of each wait of over {time}.</source>
        <translation>Zkouší se okamžik každé události a konec každého čekání delšího než {time}.</translation>
    </message>
    <message>
        <source>The most commands and faults.</source>
        <translation>Nejvyšší počet povelů a poruch.</translation>
    </message>
    <message>
        <source>The most routes of a train in a row.</source>
        <translation>Nejvyšší počet cest jednoho vlaku za sebou.</translation>
    </message>
    <message>
        <source>The most trains at once.</source>
        <translation>Nejvyšší počet vlaků najednou.</translation>
    </message>
    <message>
        <source>The neighbour announces train {number}</source>
        <translation>Sousední stanice ohlašuje vlak {number}</translation>
    </message>
    <message>
        <source>The neighbour asks for the line direction</source>
        <translation>Sousední stanice žádá o traťový souhlas</translation>
    </message>
    <message>
        <source>The neighbour gives the line direction</source>
        <translation>Sousední stanice uděluje traťový souhlas</translation>
    </message>
    <message>
        <source>The neighbour withdraws its request</source>
        <translation>Sousední stanice ruší žádost o souhlas</translation>
    </message>
    <message>
        <source>The neighbouring station is not worked</source>
        <translation>Sousední stanice není obsluhována</translation>
    </message>
    <message>
        <source>The neighbouring station is worked</source>
        <translation>Sousední stanice je obsluhována</translation>
    </message>
    <message>
        <source>The number of train {number} is on this section</source>
        <translation>Číslo vlaku {number} je na tomto úseku</translation>
    </message>
    <message>
        <source>The obstacle is cleared</source>
        <translation>Překážka odstraněna</translation>
    </message>
    <message>
        <source>The rates of random faults are set</source>
        <translation>Nastavena četnost náhodných poruch</translation>
    </message>
    <message>
        <source>The same seed gives the same delays and faults.</source>
        <translation>Stejné číslo dá stejná zpoždění a poruchy.</translation>
    </message>
    <message>
        <source>The script.</source>
        <translation>Skript.</translation>
    </message>
    <message>
        <source>The search of {station} was cut short, with no verdict ({searched})</source>
        <translation>Prohledávání stanice {station} bylo přerušeno bez závěru ({searched})</translation>
    </message>
    <message>
        <source>The station file does not say who approved this table.</source>
        <translation>Soubor stanice neuvádí, kdo tabulku schválil.</translation>
    </message>
    <message>
        <source>The station file to write.</source>
        <translation>Soubor stanice, který se zapíše.</translation>
    </message>
    <message>
        <source>The station has no crossings.</source>
        <translation>Dopravna nemá žádné přechody kolejí ani přejezdy.</translation>
    </message>
    <message>
        <source>The warning has been given for more than {detail} minutes</source>
        <translation>Výstraha trvá déle než {detail} min</translation>
    </message>
    <message>
        <source>There are no users; add one with jop user add NAME</source>
        <translation>Nejsou zavedeni žádní uživatelé; přidejte je příkazem jop user add JMÉNO</translation>
    </message>
    <message>
        <source>There is a user {name} already; remove that one first</source>
        <translation>Uživatel {name} už existuje; nejdříve jej odeberte</translation>
    </message>
    <message>
        <source>There is no user {name} (users: {known})</source>
        <translation>Uživatel {name} neexistuje (uživatelé: {known})</translation>
    </message>
    <message>
        <source>These work without one: `jop run FILE` (scripts), `jop run --gui FILE` (off screen), `jop serve STATION` (the backend, for a desk elsewhere) and `jop check STATION`; `jop --help` has the rest.</source>
        <translation>Bez něj fungují: `jop run SOUBOR` (skripty), `jop run --gui SOUBOR` (mimo obrazovku), `jop serve STANICE` (server stavědla pro pracoviště jinde) a `jop check STANICE`; ostatní uvádí `jop --help`.</translation>
    </message>
    <message>
        <source>This system has no desktop entries; make a shortcut to {program}</source>
        <translation>Tento systém nemá položky nabídky aplikací; vytvořte zástupce pro {program}</translation>
    </message>
    <message>
        <source>Throw derailer {element} to {detail}</source>
        <translation>Přestavte výkolejku {element} do polohy {detail}</translation>
    </message>
    <message>
        <source>Throw it again, and call the maintainer if that does not help.</source>
        <translation>Přestavte ji znovu; nepomůže-li to, volejte udržujícího.</translation>
    </message>
    <message>
        <source>Throw the occupied derailer to minus</source>
        <translation>Nouzové přestavení obsazené výkolejky do polohy minus</translation>
    </message>
    <message>
        <source>Throw the occupied derailer to plus</source>
        <translation>Nouzové přestavení obsazené výkolejky do polohy plus</translation>
    </message>
    <message>
        <source>Thrown to {position}</source>
        <translation>Přestavena do polohy {position}</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Čas</translation>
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
        <source>Track {name}</source>
        <translation>Kolej {name}</translation>
    </message>
    <message>
        <source>Tracks are drawn straight, as the points normally lie. Print at 100 %.</source>
        <translation>Koleje jsou kresleny přímé, při základní poloze výhybek. Tiskněte ve velikosti 100 %.</translation>
    </message>
    <message>
        <source>Train on an EXERCISE: a name from --list, or a file. With none, choose in a window.</source>
        <translation>Spustí cvičení EXERCISE: název z --list, nebo soubor. Není-li zadáno, vybírá se v okně.</translation>
    </message>
    <message>
        <source>Train {number} enters the simulation</source>
        <translation>Vlak {number} vstupuje do simulace</translation>
    </message>
    <message>
        <source>Train {number} is formed of the vehicles of train {other}</source>
        <translation>Vlak {number} vzniká ze soupravy vlaku {other}</translation>
    </message>
    <message>
        <source>Train {number} is removed</source>
        <translation>Vlak {number} odebrán</translation>
    </message>
    <message>
        <source>Train {number} leaves its last {length} m behind as train {other}</source>
        <translation>Od vlaku {number} se odpojuje posledních {length} m jako vlak {other}</translation>
    </message>
    <message>
        <source>Train {other} is coupled to train {number}</source>
        <translation>Vlak {other} se připojuje k vlaku {number}</translation>
    </message>
    <message>
        <source>Train {train} ran over {element} with no warning given</source>
        <translation>Vlak {train} projel přes přejezd {element} bez výstrahy</translation>
    </message>
    <message>
        <source>Train {train} reached {element} after too short a warning</source>
        <translation>Vlak {train} dojel k přejezdu {element} po příliš krátké výstraze</translation>
    </message>
    <message>
        <source>Trains: {trains}, of which {punctual} at most 5 minutes late</source>
        <translation>Vlaky: {trains}, z toho se zpožděním do 5 minut: {punctual}</translation>
    </message>
    <message>
        <source>Try &apos;{command} {option}&apos; for help.</source>
        <translation>Nápovědu vypíše &apos;{command} {option}&apos;.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Druh</translation>
    </message>
    <message>
        <source>UNSAFE</source>
        <translation>NEVYHOVUJE</translation>
    </message>
    <message>
        <source>Unclosed array</source>
        <translation>neuzavřený seznam</translation>
    </message>
    <message>
        <source>Unclosed inline table</source>
        <translation>neuzavřená tabulka v { }</translation>
    </message>
    <message>
        <source>Unescaped &apos;\&apos; in a string</source>
        <translation>samotné zpětné lomítko v textu</translation>
    </message>
    <message>
        <source>Unlock the derailer</source>
        <translation>Zrušení nouzového závěru výkolejky</translation>
    </message>
    <message>
        <source>Unterminated string</source>
        <translation>neukončený text</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Použití:</translation>
    </message>
    <message>
        <source>Use wider bounds, which take many times longer.</source>
        <translation>Použije širší meze, což trvá mnohokrát déle.</translation>
    </message>
    <message>
        <source>VC or PC</source>
        <translation>VC nebo PC</translation>
    </message>
    <message>
        <source>VOLNO</source>
        <translation>SIGNÁL „VOLNO“</translation>
    </message>
    <message>
        <source>VOLNO AND THE POSITIVE SIGNAL</source>
        <translation>SIGNÁL „VOLNO“ A POZITIVNÍ SIGNÁL</translation>
    </message>
    <message>
        <source>VOP&gt; at {name}, track {track}</source>
        <translation>VOP&gt; na {name}, kolej {track}</translation>
    </message>
    <message>
        <source>VZPK</source>
        <translation>VZPK</translation>
    </message>
    <message>
        <source>Vary the exam with this number. Default: random in a window, or else as written.</source>
        <translation>Obmění zkoušku tímto číslem. Výchozí: v okně náhodně, jinak jak je napsána.</translation>
    </message>
    <message>
        <source>Vary the exam with this number. Default: the exercise as it is written.</source>
        <translation>Obmění zkoušku tímto číslem. Výchozí: cvičení, jak je napsáno.</translation>
    </message>
    <message>
        <source>Verify, and find a hash that was noted earlier.</source>
        <translation>Ověří řetěz a vyhledá dříve poznamenaný otisk.</translation>
    </message>
    <message>
        <source>Volno could sound with a vehicle on {section}</source>
        <translation>Volno by mohlo znít při obsazeném {section}</translation>
    </message>
    <message>
        <source>WARNING</source>
        <translation>VÝSTRAHA</translation>
    </message>
    <message>
        <source>WITHOUT A ROUTE</source>
        <translation>BEZ JÍZDNÍ CESTY</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Výstraha</translation>
    </message>
    <message>
        <source>Warning postponed</source>
        <translation>Odklad výstrahy</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Událost</translation>
    </message>
    <message>
        <source>Whatever was ordered after the backup, such as UZ or a possession, is not in force.</source>
        <translation>Co bylo zadáno po záloze, například UZ nebo výluka, není v platnosti.</translation>
    </message>
    <message>
        <source>Where to write the new key.</source>
        <translation>Kam nový klíč zapsat.</translation>
    </message>
    <message>
        <source>Whether trains come by themselves.</source>
        <translation>Zda vlaky přijíždějí samy.</translation>
    </message>
    <message>
        <source>Whose result it is. Default: who is in control.</source>
        <translation>Čí je výsledek. Výchozí: toho, kdo stanici ovládá.</translation>
    </message>
    <message>
        <source>Work a shift at STATION: trains by its timetable, calls, faults, and a score at the end.</source>
        <translation>Směna ve stanici STATION: vlaky podle jízdního řádu, hovory, poruchy a nakonec hodnocení.</translation>
    </message>
    <message>
        <source>Work the field that listens there, such as jop field, in place of the simulation.</source>
        <translation>Místo simulace ovládá kolejiště na této adrese, například jop field.</translation>
    </message>
    <message>
        <source>Work the real window with mouse and key events.</source>
        <translation>Ovládá skutečné okno myší a klávesnicí.</translation>
    </message>
    <message>
        <source>Would delete</source>
        <translation>Ke smazání</translation>
    </message>
    <message>
        <source>Write a JUnit report.</source>
        <translation>Zapíše zprávu JUnit.</translation>
    </message>
    <message>
        <source>Write counterexamples here, and not in the current folder.</source>
        <translation>Protipříklady zapíše sem, ne do aktuální složky.</translation>
    </message>
    <message>
        <source>Written order for train {number}</source>
        <translation>Písemný rozkaz pro vlak {number}</translation>
    </message>
    <message>
        <source>ZAM&gt; on {name}</source>
        <translation>ZAM&gt; na {name}</translation>
    </message>
    <message>
        <source>ZAV&gt; on {name}</source>
        <translation>ZAV&gt; na {name}</translation>
    </message>
    <message>
        <source>[{item}], which shares a cell with [{owner}]</source>
        <translation>[{item}], protože sdílí buňku s [{owner}]</translation>
    </message>
    <message>
        <source>[{owner}] lies in it</source>
        <translation>leží v něm [{owner}]</translation>
    </message>
    <message>
        <source>`do` takes one command, call or button, such as &quot;UZ VZPK2&quot;</source>
        <translation>`do` je jeden povel, hovor nebo tlačítko, například &quot;UZ VZPK2&quot;</translation>
    </message>
    <message>
        <source>`done` takes a command or something that happens in the field</source>
        <translation>za `done` patří povel nebo děj v kolejišti</translation>
    </message>
    <message>
        <source>`meeting` needs two trains, and the disturbed rounds a disturbance</source>
        <translation>`meeting` potřebuje dva vlaky a kola se zásahy alespoň jeden zásah</translation>
    </message>
    <message>
        <source>`plus` is the leg as drawn here, which in a ladder may differ from the panel&apos;s.</source>
        <translation>`plus` je větev podle této kresby, která se v matečné koleji může od panelu lišit.</translation>
    </message>
    <message>
        <source>`seed` must be a whole number</source>
        <translation>`seed` musí být celé číslo</translation>
    </message>
    <message>
        <source>`start` is not a time of day; write &quot;7:05&quot;</source>
        <translation>`start` není denní čas; napište &quot;7:05&quot;</translation>
    </message>
    <message>
        <source>`station` can only be the first statement</source>
        <translation>`station` může být jen první příkaz</translation>
    </message>
    <message>
        <source>`{key}` must be from {least}s to 24h</source>
        <translation>`{key}` musí být od {least}s do 24h</translation>
    </message>
    <message>
        <source>`{line}` failed: {error}</source>
        <translation>`{line}` se nezdařilo: {error}</translation>
    </message>
    <message>
        <source>`{line}` was refused: {reasons}</source>
        <translation>`{line}` bylo odmítnuto: {reasons}</translation>
    </message>
    <message>
        <source>`{name}` has {count} values and `{first}` has {other_count}</source>
        <translation>počet hodnot `{name}` je {count}, ale u `{first}` {other_count}</translation>
    </message>
    <message>
        <source>`{name}` is missing from {place}</source>
        <translation>chybí `{name}` ({place})</translation>
    </message>
    <message>
        <source>a PDF needs a file: add -o FILE</source>
        <translation>PDF je třeba zapsat do souboru: doplňte -o SOUBOR</translation>
    </message>
    <message>
        <source>a VZPK is enough for {max_speed} km/h, not for {speed} km/h</source>
        <translation>VZPK postačuje pro {max_speed} km/h, ne pro {speed} km/h</translation>
    </message>
    <message>
        <source>a block signal, which is worked by hand</source>
        <translation>oddílové návěstidlo, které se obsluhuje ručně</translation>
    </message>
    <message>
        <source>a comma</source>
        <translation>čárka</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>povel</translation>
    </message>
    <message>
        <source>a command or none</source>
        <translation>povel nebo none</translation>
    </message>
    <message>
        <source>a command that goes into the stack</source>
        <translation>povel, který lze volit do zásobníku</translation>
    </message>
    <message>
        <source>a condition</source>
        <translation>podmínka</translation>
    </message>
    <message>
        <source>a condition cannot ask about the {element}</source>
        <translation>podmínka se nemůže ptát na {element}</translation>
    </message>
    <message>
        <source>a control character</source>
        <translation>řídicí znak</translation>
    </message>
    <message>
        <source>a crossing</source>
        <translation>přechod či přejezd</translation>
    </message>
    <message>
        <source>a crossing of {station}</source>
        <translation>přechod ani přejezd stanice {station}</translation>
    </message>
    <message>
        <source>a direction</source>
        <translation>směr</translation>
    </message>
    <message>
        <source>a field</source>
        <translation>údaj</translation>
    </message>
    <message>
        <source>a field of {element}</source>
        <translation>údaj prvku {element}</translation>
    </message>
    <message>
        <source>a file</source>
        <translation>soubor</translation>
    </message>
    <message>
        <source>a form of {name} holds a line break or a control character</source>
        <translation>tvar názvu {name} obsahuje konec řádku nebo řídicí znak</translation>
    </message>
    <message>
        <source>a key file</source>
        <translation>soubor s klíčem</translation>
    </message>
    <message>
        <source>a kind of condition</source>
        <translation>druh podmínky</translation>
    </message>
    <message>
        <source>a label has {count} letters, of which {max_letters} are drawn</source>
        <translation>popisek je dlouhý {count} znaků a nakreslí se jich jen {max_letters}</translation>
    </message>
    <message>
        <source>a line</source>
        <translation>trať</translation>
    </message>
    <message>
        <source>a line of {station}</source>
        <translation>trať ze stanice {station}</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>seznam v [ ]</translation>
    </message>
    <message>
        <source>a list of users</source>
        <translation>seznam uživatelů</translation>
    </message>
    <message>
        <source>a list of {count}</source>
        <translation>seznam o délce {count}</translation>
    </message>
    <message>
        <source>a list of {least} to {most} entries</source>
        <translation>seznam o {least} až {most} položkách</translation>
    </message>
    <message>
        <source>a mast of {crossing}</source>
        <translation>stožár zařízení {crossing}</translation>
    </message>
    <message>
        <source>a move needs two sections or more</source>
        <translation>`move` potřebuje alespoň dva úseky</translation>
    </message>
    <message>
        <source>a name with accents or a slash needs quotes</source>
        <translation>název s diakritikou nebo lomítkem patří do uvozovek</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>číslo</translation>
    </message>
    <message>
        <source>a number for the rear part</source>
        <translation>číslo zadní části</translation>
    </message>
    <message>
        <source>a number has too many digits</source>
        <translation>číslo má příliš mnoho číslic</translation>
    </message>
    <message>
        <source>a number is written without its unit</source>
        <translation>číslo se píše bez jednotky</translation>
    </message>
    <message>
        <source>a number takes no leading zero</source>
        <translation>číslo se píše bez úvodní nuly</translation>
    </message>
    <message>
        <source>a number takes no spaces</source>
        <translation>číslo se píše bez mezer</translation>
    </message>
    <message>
        <source>a panel action</source>
        <translation>úkon na desce nouzových obsluh</translation>
    </message>
    <message>
        <source>a part of the station</source>
        <translation>část stanice</translation>
    </message>
    <message>
        <source>a part of {element}</source>
        <translation>část prvku {element}</translation>
    </message>
    <message>
        <source>a passphrase needs a terminal, or must come on standard input</source>
        <translation>heslo je třeba zadat v terminálu, nebo předat na standardním vstupu</translation>
    </message>
    <message>
        <source>a pause is real time, and may last {max_pause} s at most</source>
        <translation>pauza běží ve skutečném čase a smí trvat nejvýše {max_pause} s</translation>
    </message>
    <message>
        <source>a phrase</source>
        <translation>hlášení</translation>
    </message>
    <message>
        <source>a phrase book</source>
        <translation>sbírka hlášení</translation>
    </message>
    <message>
        <source>a phrase of the dispatcher&apos;s</source>
        <translation>hlášení výpravčího</translation>
    </message>
    <message>
        <source>a route from {signal} leads through {section} towards the crossing</source>
        <translation>jízdní cesta od {signal} vede přes {section} k přechodu</translation>
    </message>
    <message>
        <source>a route of {station}</source>
        <translation>jízdní cesta stanice {station}</translation>
    </message>
    <message>
        <source>a route would run over more than {max_pieces} pieces of track</source>
        <translation>jízdní cesta by vedla přes více než {max_pieces} dílů koleje</translation>
    </message>
    <message>
        <source>a script</source>
        <translation>skript</translation>
    </message>
    <message>
        <source>a script begins with `station NAME`</source>
        <translation>skript začíná řádkem `station NÁZEV`</translation>
    </message>
    <message>
        <source>a script&apos;s name must end in .jop</source>
        <translation>název skriptu musí končit na .jop</translation>
    </message>
    <message>
        <source>a section</source>
        <translation>úsek</translation>
    </message>
    <message>
        <source>a shift lasts from 1m to 24h</source>
        <translation>směna trvá od 1m do 24h</translation>
    </message>
    <message>
        <source>a shunting move&apos;s arrival is passed over</source>
        <translation>příjezd posunu se vynechává</translation>
    </message>
    <message>
        <source>a signal</source>
        <translation>návěstidlo</translation>
    </message>
    <message>
        <source>a statement or a command</source>
        <translation>příkaz ani povel</translation>
    </message>
    <message>
        <source>a station</source>
        <translation>stanice</translation>
    </message>
    <message>
        <source>a station file</source>
        <translation>soubor stanice</translation>
    </message>
    <message>
        <source>a table</source>
        <translation>tabulka</translation>
    </message>
    <message>
        <source>a text of the proper form</source>
        <translation>text ve správném tvaru</translation>
    </message>
    <message>
        <source>a text of {count} characters</source>
        <translation>text o délce {count}</translation>
    </message>
    <message>
        <source>a text of {least} to {most} characters</source>
        <translation>text o {least} až {most} znacích</translation>
    </message>
    <message>
        <source>a time needs quotes</source>
        <translation>čas patří do uvozovek</translation>
    </message>
    <message>
        <source>a time such as 13s</source>
        <translation>doba, například 13s</translation>
    </message>
    <message>
        <source>a track</source>
        <translation>kolej</translation>
    </message>
    <message>
        <source>a track of {crossing}</source>
        <translation>kolej na {crossing}</translation>
    </message>
    <message>
        <source>a track of {station}</source>
        <translation>kolej stanice {station}</translation>
    </message>
    <message>
        <source>a train from {section} can reach track {name} after only {seconds} s of Stůj</source>
        <translation>vlak z {section} může dojet na kolej {name} již po {seconds} s signálu Stůj</translation>
    </message>
    <message>
        <source>a train needs a number of up to 12 characters, without spaces</source>
        <translation>vlak musí mít číslo o nejvýše 12 znacích bez mezer</translation>
    </message>
    <message>
        <source>a train or an element</source>
        <translation>vlak nebo prvek</translation>
    </message>
    <message>
        <source>a train that turns back needs an arrival, and a track with a platform</source>
        <translation>vlak s úvratí musí mít příjezd a kolej s nástupištěm</translation>
    </message>
    <message>
        <source>a train&apos;s number has {max_number} characters at most</source>
        <translation>číslo vlaku má nejvýše {max_number} znaků</translation>
    </message>
    <message>
        <source>a transmitter&apos;s command</source>
        <translation>povel vysílače</translation>
    </message>
    <message>
        <source>a transmitter&apos;s command holds for {time} s, not {least} to {most} s</source>
        <translation>povel vysílače platí {time} s místo {least} až {most} s</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>hodnota</translation>
    </message>
    <message>
        <source>a value of {name}</source>
        <translation>hodnota údaje {name}</translation>
    </message>
    <message>
        <source>a vehicle on undetected {section} can run onto {crossing} without Stůj</source>
        <translation>vozidlo z úseku {section} bez zjišťování volnosti může vjet na {crossing} bez signálu Stůj</translation>
    </message>
    <message>
        <source>a vehicle on {section} can run onto track {track} without Stůj</source>
        <translation>vozidlo z {section} může vjet na kolej {track} bez signálu Stůj</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>celé číslo</translation>
    </message>
    <message>
        <source>aborted</source>
        <translation>přerušeno</translation>
    </message>
    <message>
        <source>above</source>
        <translation>nad</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>potvrzeno</translation>
    </message>
    <message>
        <source>add a row with after = &quot;{after}&quot;</source>
        <translation>doplňte řádek s after = &quot;{after}&quot;</translation>
    </message>
    <message>
        <source>add a section</source>
        <translation>doplňte úsek</translation>
    </message>
    <message>
        <source>add a shunting signal, or use VOP meanwhile</source>
        <translation>doplňte seřaďovací návěstidlo, nebo zatím používejte VOP</translation>
    </message>
    <message>
        <source>add a signal of direction {direction}, or name a derailer in `cover`</source>
        <translation>doplňte návěstidlo směru {direction}, nebo uveďte v `cover` výkolejku</translation>
    </message>
    <message>
        <source>add it, or correct the name</source>
        <translation>doplňte, co chybí, nebo opravte název</translation>
    </message>
    <message>
        <source>add it: {wanted}</source>
        <translation>doplňte: {wanted}</translation>
    </message>
    <message>
        <source>add one</source>
        <translation>doplňte, co chybí</translation>
    </message>
    <message>
        <source>add one of type &quot;indicator&quot;</source>
        <translation>doplňte návěstidlo typu &quot;indicator&quot;</translation>
    </message>
    <message>
        <source>add one to `approaches`</source>
        <translation>doplňte jej do `approaches`</translation>
    </message>
    <message>
        <source>add one; see `jop table --propose`</source>
        <translation>doplňte jej; viz `jop table --propose`</translation>
    </message>
    <message>
        <source>add points with at = &quot;{spot}&quot;, or part the tracks</source>
        <translation>doplňte výhybku s at = &quot;{spot}&quot;, nebo koleje oddělte</translation>
    </message>
    <message>
        <source>add the Z</source>
        <translation>doplňte Z</translation>
    </message>
    <message>
        <source>add the same pair to {crossing}</source>
        <translation>doplňte stejnou dvojici k {crossing}</translation>
    </message>
    <message>
        <source>add {section} to `free`, or make the delay {seconds} s longer</source>
        <translation>doplňte {section} do `free`, nebo zpoždění prodlužte o {seconds} s</translation>
    </message>
    <message>
        <source>add {section} to `runaway`</source>
        <translation>doplňte {section} do `runaway`</translation>
    </message>
    <message>
        <source>add {section} to `volno`</source>
        <translation>doplňte {section} do `volno`</translation>
    </message>
    <message>
        <source>add {track} to `tracks`</source>
        <translation>doplňte {track} do `tracks`</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>hlášení</translation>
    </message>
    <message>
        <source>alarm    {time}  {what} [{status}]</source>
        <translation>hlášení    {time}  {what} [{status}]</translation>
    </message>
    <message>
        <source>all paths</source>
        <translation>všechny jízdy</translation>
    </message>
    <message>
        <source>already exists; --force overwrites it</source>
        <translation>už existuje; přepíše jej --force</translation>
    </message>
    <message>
        <source>always free</source>
        <translation>volné vždy</translation>
    </message>
    <message>
        <source>an action at the box</source>
        <translation>úkon na skříňce místní obsluhy</translation>
    </message>
    <message>
        <source>an element</source>
        <translation>prvek</translation>
    </message>
    <message>
        <source>an element of {station}</source>
        <translation>prvek stanice {station}</translation>
    </message>
    <message>
        <source>an event cannot wait for `called`; name a state instead</source>
        <translation>událost nemůže čekat na `called`; uveďte místo toho stav</translation>
    </message>
    <message>
        <source>an event cannot wait for `left`; name a state instead</source>
        <translation>událost nemůže čekat na `left`; uveďte místo toho stav</translation>
    </message>
    <message>
        <source>an event takes only what happens in the field, `wait` and `until`</source>
        <translation>v události smí být jen děje v kolejišti, `wait` a `until`</translation>
    </message>
    <message>
        <source>an exercise</source>
        <translation>cvičení</translation>
    </message>
    <message>
        <source>an option of a train</source>
        <translation>volba vlaku</translation>
    </message>
    <message>
        <source>and {count} more</source>
        <translation>a další ({count})</translation>
    </message>
    <message>
        <source>approaches from {line}</source>
        <translation>blíží se ze směru {line}</translation>
    </message>
    <message>
        <source>approved</source>
        <translation>schváleno</translation>
    </message>
    <message>
        <source>are more than {max_areas}</source>
        <translation>přesahují počet {max_areas}</translation>
    </message>
    <message>
        <source>arrival on track {track}</source>
        <translation>příjezd na kolej {track}</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>odhad</translation>
    </message>
    <message>
        <source>assumed: no train is meant to run into this stub</source>
        <translation>odhad: do této kusé koleje nemají vlaky jezdit</translation>
    </message>
    <message>
        <source>at {spot} the track of {section} {how} that of {owner}</source>
        <translation>v {spot} kolej úseku {section} {how} koleji úseku {owner}</translation>
    </message>
    <message>
        <source>at {spot}, {section} is at km {ours:.3f} but {other} at km {theirs:.3f}</source>
        <translation>v {spot} má {section} km {ours:.3f}, ale {other} km {theirs:.3f}</translation>
    </message>
    <message>
        <source>attached</source>
        <translation>připojeno</translation>
    </message>
    <message>
        <source>awaits confirmation</source>
        <translation>čeká na potvrzení</translation>
    </message>
    <message>
        <source>barrier</source>
        <translation>závora</translation>
    </message>
    <message>
        <source>barriers</source>
        <translation>závory</translation>
    </message>
    <message>
        <source>battery</source>
        <translation>z baterie</translation>
    </message>
    <message>
        <source>battery flat</source>
        <translation>baterie vybita</translation>
    </message>
    <message>
        <source>beam angle of a light</source>
        <translation>vyzařovací úhel světla</translation>
    </message>
    <message>
        <source>beam of a light</source>
        <translation>vyzařovací úhel</translation>
    </message>
    <message>
        <source>begin it with A</source>
        <translation>začněte označení písmenem A</translation>
    </message>
    <message>
        <source>begin it with R or K</source>
        <translation>začněte označení písmenem R nebo K</translation>
    </message>
    <message>
        <source>being thrown</source>
        <translation>přestavuje se</translation>
    </message>
    <message>
        <source>between track axes</source>
        <translation>osová vzdálenost kolejí</translation>
    </message>
    <message>
        <source>boundary of the danger zone</source>
        <translation>hranice nebezpečného pásma</translation>
    </message>
    <message>
        <source>brackets or dotted keys are nested deeper than the limit of {max_nesting}</source>
        <translation>závorky nebo klíče s tečkami jsou vnořeny hlouběji než {max_nesting} úrovní</translation>
    </message>
    <message>
        <source>briefing</source>
        <translation>zadání</translation>
    </message>
    <message>
        <source>calculate it for {speed} km/h, or lower the `speed` of the sections</source>
        <translation>vypočtěte jej pro {speed} km/h, nebo snižte `speed` úseků</translation>
    </message>
    <message>
        <source>calculated</source>
        <translation>vypočteno</translation>
    </message>
    <message>
        <source>call</source>
        <translation>hovor</translation>
    </message>
    <message>
        <source>calling-on</source>
        <translation>Přivolávací návěst</translation>
    </message>
    <message>
        <source>calls</source>
        <translation>hovory</translation>
    </message>
    <message>
        <source>cancel_free is {cancel_free} s, too short to notice a movement</source>
        <translation>cancel_free je {cancel_free} s, příliš málo na zjištění jízdy</translation>
    </message>
    <message>
        <source>cannot be a name</source>
        <translation>nemůže být název</translation>
    </message>
    <message>
        <source>cannot be bound: {reason}</source>
        <translation>na této adrese nelze naslouchat: {reason}</translation>
    </message>
    <message>
        <source>cannot be made into a station: {cause}</source>
        <translation>nelze převést na stanici: {cause}</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>nelze číst</translation>
    </message>
    <message>
        <source>cannot be read: {reason}</source>
        <translation>nelze číst: {reason}</translation>
    </message>
    <message>
        <source>cannot be written</source>
        <translation>nelze zapsat</translation>
    </message>
    <message>
        <source>cannot be written: {reason}</source>
        <translation>nelze zapsat: {reason}</translation>
    </message>
    <message>
        <source>carried out</source>
        <translation>provedeno</translation>
    </message>
    <message>
        <source>check `direction` and `type`</source>
        <translation>zkontrolujte `direction` a `type`</translation>
    </message>
    <message>
        <source>check `from` and `kind`</source>
        <translation>zkontrolujte `from` a `kind`</translation>
    </message>
    <message>
        <source>check `from` and `to`, and that `tracks` lists each track under the crossing</source>
        <translation>zkontrolujte `from` a `to`, a zda `tracks` uvádí každou kříženou kolej</translation>
    </message>
    <message>
        <source>check `from`, `to` and `via`</source>
        <translation>zkontrolujte `from`, `to` a `via`</translation>
    </message>
    <message>
        <source>close the brackets</source>
        <translation>uzavřete závorky</translation>
    </message>
    <message>
        <source>close the quotes, and double any backslash between them</source>
        <translation>uzavřete uvozovky a každé zpětné lomítko v nich zdvojte</translation>
    </message>
    <message>
        <source>close the { } on the same line, with commas between its keys</source>
        <translation>uzavřete { } na stejném řádku a klíče oddělte čárkami</translation>
    </message>
    <message>
        <source>column {column} is off the grid</source>
        <translation>sloupec {column} leží mimo mřížku</translation>
    </message>
    <message>
        <source>column {number} has no heading; &quot;{cell}&quot; is passed over</source>
        <translation>sloupec {number} nemá záhlaví; „{cell}“ se vynechává</translation>
    </message>
    <message>
        <source>command</source>
        <translation>povel</translation>
    </message>
    <message>
        <source>command stack</source>
        <translation>zásobník</translation>
    </message>
    <message>
        <source>command, conditions or a kind of condition</source>
        <translation>command, conditions nebo druh podmínky</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>potvrzeno</translation>
    </message>
    <message>
        <source>control  {operator}</source>
        <translation>ovládá     {operator}</translation>
    </message>
    <message>
        <source>copy a running journal with --backup</source>
        <translation>archiv událostí za provozu kopírujte pomocí --backup</translation>
    </message>
    <message>
        <source>correct `at`</source>
        <translation>opravte `at`</translation>
    </message>
    <message>
        <source>correct `at` or a path</source>
        <translation>opravte `at` nebo trasu</translation>
    </message>
    <message>
        <source>correct `edges` or `km`</source>
        <translation>opravte `edges` nebo `km`</translation>
    </message>
    <message>
        <source>correct the km or the drawing</source>
        <translation>opravte km nebo kresbu</translation>
    </message>
    <message>
        <source>correct the km or the section</source>
        <translation>opravte km nebo úsek</translation>
    </message>
    <message>
        <source>correct the value</source>
        <translation>opravte hodnotu</translation>
    </message>
    <message>
        <source>correct them</source>
        <translation>opravte je</translation>
    </message>
    <message>
        <source>cover it with a signal</source>
        <translation>kryjte přechod návěstidlem</translation>
    </message>
    <message>
        <source>cover it with a signal, or mark the track as a `siding`</source>
        <translation>kryjte přechod návěstidlem, nebo kolej označte jako `siding`</translation>
    </message>
    <message>
        <source>cover it with signals</source>
        <translation>kryjte jej návěstidly</translation>
    </message>
    <message>
        <source>crosses, between half cells,</source>
        <translation>se mezi polovinami buněk kříží na</translation>
    </message>
    <message>
        <source>crossing closed</source>
        <translation>Uzavřený přejezd</translation>
    </message>
    <message>
        <source>crossing closed, white light flashing</source>
        <translation>Uzavřený přejezd, přerušované bílé světlo</translation>
    </message>
    <message>
        <source>crossing on the line</source>
        <translation>přejezd na trati</translation>
    </message>
    <message>
        <source>crossing open</source>
        <translation>Otevřený přejezd</translation>
    </message>
    <message>
        <source>crossing {name}, because {cause}</source>
        <translation>přejezd {name}, protože {cause}</translation>
    </message>
    <message>
        <source>crossing {name}, which is on no level track</source>
        <translation>přejezd {name}, protože neleží na vodorovné koleji</translation>
    </message>
    <message>
        <source>dark</source>
        <translation>zhaslé</translation>
    </message>
    <message>
        <source>deciding points</source>
        <translation>rozhodující výhybky</translation>
    </message>
    <message>
        <source>default</source>
        <translation>výchozí hodnota</translation>
    </message>
    <message>
        <source>default: {default}</source>
        <translation>výchozí: {default}</translation>
    </message>
    <message>
        <source>degraded state</source>
        <translation>nouzový stav</translation>
    </message>
    <message>
        <source>departure from track {track}</source>
        <translation>odjezd z koleje {track}</translation>
    </message>
    <message>
        <source>depth of the access</source>
        <translation>hloubka přístupové plochy</translation>
    </message>
    <message>
        <source>derailer</source>
        <translation>výkolejka</translation>
    </message>
    <message>
        <source>detect trains farther out</source>
        <translation>zjišťujte vlaky z větší vzdálenosti</translation>
    </message>
    <message>
        <source>detection</source>
        <translation>dohled</translation>
    </message>
    <message>
        <source>detection, which the crossing beside it needs</source>
        <translation>zjišťování volnosti, které potřebuje přilehlý přejezd</translation>
    </message>
    <message>
        <source>did you mean `{near}`?</source>
        <translation>nemá to být `{near}`?</translation>
    </message>
    <message>
        <source>did you mean {near}?</source>
        <translation>nemá to být {near}?</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>liší se</translation>
    </message>
    <message>
        <source>direction</source>
        <translation>směr</translation>
    </message>
    <message>
        <source>direction L is to the right, though the panel&apos;s odd one is leftwards</source>
        <translation>směr L je doprava, ačkoli lichý směr panelu je doleva</translation>
    </message>
    <message>
        <source>divide it into several files</source>
        <translation>rozdělte jej na několik souborů</translation>
    </message>
    <message>
        <source>divide the track with signals, or the file into several stations</source>
        <translation>rozdělte kolej návěstidly, nebo soubor na několik stanic</translation>
    </message>
    <message>
        <source>divided off by signal {name}</source>
        <translation>odděleno návěstidlem {name}</translation>
    </message>
    <message>
        <source>documented</source>
        <translation>dokumentovaný</translation>
    </message>
    <message>
        <source>does not follow {path}, which ends with entry {number}</source>
        <translation>nenavazuje na {path}, který končí záznamem {number}</translation>
    </message>
    <message>
        <source>down</source>
        <translation>sklopené</translation>
    </message>
    <message>
        <source>draw a diagonal leg, or add toe = &quot;left&quot; or &quot;right&quot;</source>
        <translation>nakreslete úhlopříčnou větev, nebo doplňte toe = &quot;left&quot; či &quot;right&quot;</translation>
    </message>
    <message>
        <source>edge at km</source>
        <translation>km okraje</translation>
    </message>
    <message>
        <source>emergency lock</source>
        <translation>nouzový závěr</translation>
    </message>
    <message>
        <source>emergency opening</source>
        <translation>nouzové otevření</translation>
    </message>
    <message>
        <source>end it at {other}</source>
        <translation>ukončete ji v {other}</translation>
    </message>
    <message>
        <source>end it beyond the crossing&apos;s far edge</source>
        <translation>ukončete je až za vzdálenějším okrajem křížení</translation>
    </message>
    <message>
        <source>end of the possession</source>
        <translation>ukončení výluky</translation>
    </message>
    <message>
        <source>ends</source>
        <translation>končící</translation>
    </message>
    <message>
        <source>enters track {track}</source>
        <translation>vjíždí na kolej {track}</translation>
    </message>
    <message>
        <source>entries up to {base} are gone, and no archiving explains it</source>
        <translation>záznamy až po č. {base} chybějí a žádná archivace to nevysvětluje</translation>
    </message>
    <message>
        <source>entries {first} to {last}</source>
        <translation>záznamy {first} až {last}</translation>
    </message>
    <message>
        <source>entry {number} has been altered or moved</source>
        <translation>záznam {number} byl změněn nebo přesunut</translation>
    </message>
    <message>
        <source>entry {number} is missing</source>
        <translation>záznam {number} chybí</translation>
    </message>
    <message>
        <source>entry {number} lies before the start of the chain</source>
        <translation>záznam {number} leží před začátkem řetězu</translation>
    </message>
    <message>
        <source>error</source>
        <translation>chyba</translation>
    </message>
    <message>
        <source>every km: a cell is at least {cell} m, a track where trains stop {track} m and a line {line} m</source>
        <translation>všechny km: buňka má alespoň {cell} m, kolej, kde vlaky zastavují, {track} m a trať {line} m</translation>
    </message>
    <message>
        <source>exam</source>
        <translation>zkouška</translation>
    </message>
    <message>
        <source>exists already, and is never overwritten</source>
        <translation>už existuje a nikdy se nepřepisuje</translation>
    </message>
    <message>
        <source>expected {subject} {value}, found {found}</source>
        <translation>očekáváno {subject} {value}, zjištěno {found}</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>nesplněno</translation>
    </message>
    <message>
        <source>failed: {part}</source>
        <translation>porucha: {part}</translation>
    </message>
    <message>
        <source>failing</source>
        <translation>nelze zapisovat</translation>
    </message>
    <message>
        <source>fault state</source>
        <translation>poruchový stav</translation>
    </message>
    <message>
        <source>field    {state}</source>
        <translation>kolejiště  {state}</translation>
    </message>
    <message>
        <source>field link</source>
        <translation>spojení s kolejištěm</translation>
    </message>
    <message>
        <source>format {theirs} is {how} this jop&apos;s format {ours}</source>
        <translation>formát {theirs} {how} formát {ours} tohoto jop</translation>
    </message>
    <message>
        <source>format {version} is not this jop&apos;s format {format}; update jop</source>
        <translation>formát {version} není formát {format} tohoto jop; aktualizujte jop</translation>
    </message>
    <message>
        <source>free</source>
        <translation>volný</translation>
    </message>
    <message>
        <source>from</source>
        <translation>od</translation>
    </message>
    <message>
        <source>from {signal} to {end}</source>
        <translation>od {signal} na {end}</translation>
    </message>
    <message>
        <source>from, on or of</source>
        <translation>from, on nebo of</translation>
    </message>
    <message>
        <source>from: {party}</source>
        <translation>volá: {party}</translation>
    </message>
    <message>
        <source>give `d_s` and `V_s`: 22 and 5 for a lorry</source>
        <translation>zadejte `d_s` a `V_s`: pro nákladní automobil 22 a 5</translation>
    </message>
    <message>
        <source>give `indicators` or `approach_km`</source>
        <translation>zadejte `indicators` nebo `approach_km`</translation>
    </message>
    <message>
        <source>give `t_ks`</source>
        <translation>zadejte `t_ks`</translation>
    </message>
    <message>
        <source>give a mast for each end</source>
        <translation>zadejte stožár pro každý konec</translation>
    </message>
    <message>
        <source>give both parts in `limit`</source>
        <translation>zadejte v `limit` obě části</translation>
    </message>
    <message>
        <source>give every element a name of its own</source>
        <translation>dejte každému prvku vlastní název</translation>
    </message>
    <message>
        <source>give it another</source>
        <translation>zvolte jiný</translation>
    </message>
    <message>
        <source>give it detection</source>
        <translation>doplňte zjišťování volnosti</translation>
    </message>
    <message>
        <source>give one for each</source>
        <translation>zadejte hodnotu pro každé místo</translation>
    </message>
    <message>
        <source>give one of 1 to 200 characters</source>
        <translation>zadejte název o 1 až 200 znacích</translation>
    </message>
    <message>
        <source>give the distance of their masts in the `neighbours` of both</source>
        <translation>uveďte u obou v `neighbours` vzdálenost jejich stožárů</translation>
    </message>
    <message>
        <source>give the points their `speed`</source>
        <translation>zadejte výhybce `speed`</translation>
    </message>
    <message>
        <source>give the real {name}</source>
        <translation>zadejte skutečnou hodnotu {name}</translation>
    </message>
    <message>
        <source>give two opposite corners, such as &quot;10,4 30,4&quot;</source>
        <translation>zadejte dva protilehlé rohy, například &quot;10,4 30,4&quot;</translation>
    </message>
    <message>
        <source>give {section} detection, or lower the speed</source>
        <translation>doplňte v {section} zjišťování volnosti, nebo snižte rychlost</translation>
    </message>
    <message>
        <source>group the sections</source>
        <translation>úseky seskupte</translation>
    </message>
    <message>
        <source>guarded by the crew (TS 2.4)</source>
        <translation>střeženo při posunu (TS 2.4)</translation>
    </message>
    <message>
        <source>guided</source>
        <translation>s nápovědou</translation>
    </message>
    <message>
        <source>guiding strip</source>
        <translation>signální pás</translation>
    </message>
    <message>
        <source>half a diamond at</source>
        <translation>polovina křížení v</translation>
    </message>
    <message>
        <source>has been put back under the {file}{wal} of another run, which would corrupt it; restore it with jop journal {folder} --restore BACKUP</source>
        <translation>byl vrácen k souboru {file}{wal} z jiného běhu, který by jej poškodil; obnovte jej příkazem jop journal {folder} --restore ZÁLOHA</translation>
    </message>
    <message>
        <source>has format {version}, which is newer; update jop</source>
        <translation>má novější formát {version}; aktualizujte jop</translation>
    </message>
    <message>
        <source>has more cells than the limit of {max_cells:,}; copy the table to a new file</source>
        <translation>má více než dovolených {max_cells:,} buněk; zkopírujte tabulku do nového souboru</translation>
    </message>
    <message>
        <source>has no [{name}] group; is this an hJOP panel?</source>
        <translation>nemá skupinu [{name}]; je to panel hJOP?</translation>
    </message>
    <message>
        <source>has no entries before {before:%Y-%m-%d %H:%M:%S}</source>
        <translation>nemá žádné záznamy před {before:%Y-%m-%d %H:%M:%S}</translation>
    </message>
    <message>
        <source>has no row of headings: {required}</source>
        <translation>nemá řádek se záhlavím: {required}</translation>
    </message>
    <message>
        <source>has no such entry {number}</source>
        <translation>nemá záznam {number}</translation>
    </message>
    <message>
        <source>has no such stretch; it runs from {first} to {last}</source>
        <translation>takový časový úsek neobsahuje; sahá od {first} do {last}</translation>
    </message>
    <message>
        <source>has no timetable beside it</source>
        <translation>nemá vedle sebe jízdní řád</translation>
    </message>
    <message>
        <source>has no timetable beside it, and no platform between two lines for a shift&apos;s trains</source>
        <translation>nemá vedle sebe jízdní řád ani nástupiště mezi dvěma tratěmi pro vlaky směny</translation>
    </message>
    <message>
        <source>has no trains</source>
        <translation>neobsahuje žádné vlaky</translation>
    </message>
    <message>
        <source>has no {beside} beside it; say whose timetable it is with --station</source>
        <translation>nemá vedle sebe {beside}; zadejte pomocí --station, které stanici jízdní řád patří</translation>
    </message>
    <message>
        <source>has version {version}, from a newer jop; this one reads {ours}</source>
        <translation>má verzi {version} z novějšího jop; tento čte verzi {ours}</translation>
    </message>
    <message>
        <source>have the output of `jop table --propose` approved, and put it in the file</source>
        <translation>dejte výstup `jop table --propose` schválit a vložte jej do souboru</translation>
    </message>
    <message>
        <source>heavy</source>
        <translation>těžký</translation>
    </message>
    <message>
        <source>holds a journal already; name a new folder</source>
        <translation>už obsahuje archiv událostí; zadejte novou složku</translation>
    </message>
    <message>
        <source>holds a journal; an exercise needs a new one</source>
        <translation>obsahuje archiv událostí; cvičení potřebuje nový</translation>
    </message>
    <message>
        <source>holds no journal ({file}){hint}</source>
        <translation>neobsahuje archiv událostí ({file}){hint}</translation>
    </message>
    <message>
        <source>holds no saved shift or exercise</source>
        <translation>neobsahuje žádnou uloženou směnu ani cvičení</translation>
    </message>
    <message>
        <source>holds the crossing closed</source>
        <translation>drží zařízení uzavřené</translation>
    </message>
    <message>
        <source>holds the crossing open</source>
        <translation>drží zařízení otevřené</translation>
    </message>
    <message>
        <source>holds {what}; is it a text file?</source>
        <translation>obsahuje {what}; je to textový soubor?</translation>
    </message>
    <message>
        <source>if it is refused, the archive has entries that the backup lacks, and stands apart.</source>
        <translation>bude-li odmítnut, obsahuje odložená část záznamy, které v záloze nejsou, a zůstává samostatná.</translation>
    </message>
    <message>
        <source>in an event, `done` takes only a documented command</source>
        <translation>v události smí být za `done` jen dokumentovaný povel</translation>
    </message>
    <message>
        <source>in its lock</source>
        <translation>v zámku</translation>
    </message>
    <message>
        <source>in order</source>
        <translation>bez poruchy</translation>
    </message>
    <message>
        <source>incident</source>
        <translation>mimořádná událost</translation>
    </message>
    <message>
        <source>indication</source>
        <translation>indikace</translation>
    </message>
    <message>
        <source>indicators, decoration and unknown symbols at</source>
        <translation>indikátory, ozdoby a neznámé symboly v</translation>
    </message>
    <message>
        <source>information does not lead Stůj by the walking time of {seconds} s</source>
        <translation>informace pro cestující nepředchází Stůj o dobu chůze {seconds} s</translation>
    </message>
    <message>
        <source>interlocking</source>
        <translation>stavědlo</translation>
    </message>
    <message>
        <source>is a JPEG picture, not a timetable</source>
        <translation>je obrázek JPEG, ne jízdní řád</translation>
    </message>
    <message>
        <source>is a Numbers spreadsheet; save it as .xlsx or CSV</source>
        <translation>je sešit Numbers; uložte jej jako .xlsx nebo CSV</translation>
    </message>
    <message>
        <source>is a PDF, not a timetable; put its table into a spreadsheet, and save it as .xlsx or CSV</source>
        <translation>je PDF, ne jízdní řád; přeneste tabulku do tabulkového procesoru a uložte ji jako .xlsx nebo CSV</translation>
    </message>
    <message>
        <source>is a PNG picture, not a timetable</source>
        <translation>je obrázek PNG, ne jízdní řád</translation>
    </message>
    <message>
        <source>is a Word document, not a timetable</source>
        <translation>je dokument Wordu, ne jízdní řád</translation>
    </message>
    <message>
        <source>is a ZIP archive that holds no Excel workbook; unpack it</source>
        <translation>je archiv ZIP, ve kterém není sešit Excelu; rozbalte jej</translation>
    </message>
    <message>
        <source>is a binary Excel workbook (.xlsb); save it as .xlsx or CSV</source>
        <translation>je binární sešit Excelu (.xlsb); uložte jej jako .xlsx nebo CSV</translation>
    </message>
    <message>
        <source>is a damaged Excel workbook; open it in a spreadsheet, and save it again</source>
        <translation>je poškozený sešit Excelu; otevřete jej v tabulkovém procesoru a znovu uložte</translation>
    </message>
    <message>
        <source>is a file; name a new folder</source>
        <translation>je soubor; zadejte novou složku</translation>
    </message>
    <message>
        <source>is a folder, not a station file</source>
        <translation>je složka, ne soubor stanice</translation>
    </message>
    <message>
        <source>is a gzip archive; unpack it</source>
        <translation>je archiv gzip; rozbalte jej</translation>
    </message>
    <message>
        <source>is a panel of hJOP, not a timetable; `jop import` makes a station from its .opnl</source>
        <translation>je panel hJOP, ne jízdní řád; stanici z jeho souboru .opnl vytvoří `jop import`</translation>
    </message>
    <message>
        <source>is a running journal, not a backup; write DIR --restore BACKUP</source>
        <translation>je archiv událostí za provozu, ne záloha; napište SLOŽKA --restore ZÁLOHA</translation>
    </message>
    <message>
        <source>is a web page; save it as .xlsx or CSV</source>
        <translation>je webová stránka; uložte ji jako .xlsx nebo CSV</translation>
    </message>
    <message>
        <source>is an OpenDocument spreadsheet (.ods); save it as .xlsx or CSV</source>
        <translation>je sešit OpenDocument (.ods); uložte jej jako .xlsx nebo CSV</translation>
    </message>
    <message>
        <source>is an OpenDocument text, not a timetable</source>
        <translation>je text OpenDocument, ne jízdní řád</translation>
    </message>
    <message>
        <source>is an RTF document, not a timetable</source>
        <translation>je dokument RTF, ne jízdní řád</translation>
    </message>
    <message>
        <source>is an XML file; save it as .xlsx or CSV</source>
        <translation>je soubor XML; uložte jej jako .xlsx nebo CSV</translation>
    </message>
    <message>
        <source>is an archive, which holds nothing in force</source>
        <translation>je odložená část archivu, ve které není nic platného</translation>
    </message>
    <message>
        <source>is an archive, which is never written to</source>
        <translation>je odložená část archivu, do které se nikdy nezapisuje</translation>
    </message>
    <message>
        <source>is an old Excel workbook (.xls), or one with a password; save it as .xlsx or CSV, with no password</source>
        <translation>je starý sešit Excelu (.xls), nebo sešit s heslem; uložte jej bez hesla jako .xlsx nebo CSV</translation>
    </message>
    <message>
        <source>is another station; choose another name</source>
        <translation>je jiná stanice; zvolte jiný název</translation>
    </message>
    <message>
        <source>is being changed by another jop; try again</source>
        <translation>právě mění jiný jop; zkuste to znovu</translation>
    </message>
    <message>
        <source>is damaged</source>
        <translation>je poškozen</translation>
    </message>
    <message>
        <source>is damaged, and cannot be resumed: {error}</source>
        <translation>je poškozen a nelze v něm pokračovat: {error}</translation>
    </message>
    <message>
        <source>is damaged, and has been left as it is: {cause}</source>
        <translation>je poškozen a zůstal beze změny: {cause}</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>je prázdná</translation>
    </message>
    <message>
        <source>is empty; a script begins with `station NAME`</source>
        <translation>je prázdný; skript začíná řádkem `station NÁZEV`</translation>
    </message>
    <message>
        <source>is in use by a backend; stop it, then restore</source>
        <translation>používá server; zastavte jej a pak obnovujte</translation>
    </message>
    <message>
        <source>is in use by another backend</source>
        <translation>používá jiný server stavědla</translation>
    </message>
    <message>
        <source>is inside section {section}, not at a border between sections</source>
        <translation>stojí uvnitř úseku {section}, ne na hranici úseků</translation>
    </message>
    <message>
        <source>is it {kind}?</source>
        <translation>je to {kind}?</translation>
    </message>
    <message>
        <source>is larger than the limit of {limit} KiB</source>
        <translation>je větší než dovolených {limit} KiB</translation>
    </message>
    <message>
        <source>is larger than the limit of {limit} MiB</source>
        <translation>je větší než dovolených {limit} MiB</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>chybí</translation>
    </message>
    <message>
        <source>is neither UTF-8 nor Windows-1250</source>
        <translation>není v UTF-8 ani ve Windows-1250</translation>
    </message>
    <message>
        <source>is neither a [group] nor a key=value in one; is this an hJOP panel?</source>
        <translation>není [skupina] ani klíč=hodnota ve skupině; je to panel hJOP?</translation>
    </message>
    <message>
        <source>is no name for a report; write --junit report.xml</source>
        <translation>není vhodný název zprávy; napište --junit report.xml</translation>
    </message>
    <message>
        <source>is not CSV: {error}</source>
        <translation>není CSV: {error}</translation>
    </message>
    <message>
        <source>is not a backup of the journal in {folder}; restore it to a new folder</source>
        <translation>není záloha archivu událostí v {folder}; obnovte ji do nové složky</translation>
    </message>
    <message>
        <source>is not a list of records of {size} digits each</source>
        <translation>není seznam záznamů po {size} číslicích</translation>
    </message>
    <message>
        <source>is not a number</source>
        <translation>není číslo</translation>
    </message>
    <message>
        <source>is not a saved shift or exercise: {error}</source>
        <translation>není uložená směna ani cvičení: {error}</translation>
    </message>
    <message>
        <source>is not an endpoint; write it as tcp://ADDRESS:PORT</source>
        <translation>není adresa; napište ji jako tcp://ADRESA:PORT</translation>
    </message>
    <message>
        <source>is not an endpoint; write it as tcp://HOST:PORT</source>
        <translation>není adresa; napište ji jako tcp://POČÍTAČ:PORT</translation>
    </message>
    <message>
        <source>is not on a track</source>
        <translation>nestojí u koleje</translation>
    </message>
    <message>
        <source>is not taken for the timetable, since it {lack}</source>
        <translation>se nepovažuje za jízdní řád, protože {lack}</translation>
    </message>
    <message>
        <source>is not valid {encoding}</source>
        <translation>není v platném kódování {encoding}</translation>
    </message>
    <message>
        <source>is not {what}: {cause}</source>
        <translation>není {what}: {cause}</translation>
    </message>
    <message>
        <source>is on track {track}</source>
        <translation>je na koleji {track}</translation>
    </message>
    <message>
        <source>is open to other users; make it private with chmod 600</source>
        <translation>je přístupný jiným uživatelům; omezte přístup příkazem chmod 600</translation>
    </message>
    <message>
        <source>is passed over, since {taken} is there too and is read; keep one of them</source>
        <translation>se vynechává, protože je tu i {taken} a čte se ten; ponechte jen jeden</translation>
    </message>
    <message>
        <source>is repeated</source>
        <translation>se opakuje</translation>
    </message>
    <message>
        <source>is the journal itself; name its backup</source>
        <translation>je přímo tento archiv událostí; zadejte jeho zálohu</translation>
    </message>
    <message>
        <source>is the journal of another station, {station}, and was recorded with a different station file ({station_file}); name another folder</source>
        <translation>je archiv událostí jiné stanice, {station}, a byl pořízen s jiným souborem stanice ({station_file}); zadejte jinou složku</translation>
    </message>
    <message>
        <source>is the key of {holder} already</source>
        <translation>už je klíčem uživatele {holder}</translation>
    </message>
    <message>
        <source>is this machine&apos;s own key, not an operator&apos;s</source>
        <translation>je vlastní klíč tohoto počítače, ne klíč obsluhy</translation>
    </message>
    <message>
        <source>is {count}, but [{name}] is missing</source>
        <translation>je {count}, ale [{name}] chybí</translation>
    </message>
    <message>
        <source>is {what} itself; choose another name</source>
        <translation>je přímo {what}; zvolte jiný název</translation>
    </message>
    <message>
        <source>it ends at entry {last}, but its head names {number}</source>
        <translation>končí záznamem {last}, ale jeho hlava uvádí {number}</translation>
    </message>
    <message>
        <source>it is not a journal of this program</source>
        <translation>není to archiv událostí tohoto programu</translation>
    </message>
    <message>
        <source>it is not offered</source>
        <translation>povel se nenabízí</translation>
    </message>
    <message>
        <source>its saved state cannot be used: {error}</source>
        <translation>jeho uložený stav nelze použít: {error}</translation>
    </message>
    <message>
        <source>its {table} is missing</source>
        <translation>chybí jeho tabulka {table}</translation>
    </message>
    <message>
        <source>jopw.exe is not installed beside this Python; install jop with pip</source>
        <translation>jopw.exe není u tohoto Pythonu nainstalován; nainstalujte jop pomocí pip</translation>
    </message>
    <message>
        <source>journal  {state}</source>
        <translation>archiv     {state}</translation>
    </message>
    <message>
        <source>km {km} is not inside section {section} (km {low} to {high})</source>
        <translation>km {km} neleží v úseku {section} (km {low} až {high})</translation>
    </message>
    <message>
        <source>km {start:.3f} lies beyond the crossing, not before it</source>
        <translation>km {start:.3f} leží za přechodem, ne před ním</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>km/h</translation>
    </message>
    <message>
        <source>lamp</source>
        <translation>světlo</translation>
    </message>
    <message>
        <source>lead it on to a signal</source>
        <translation>veďte ji dál až k návěstidlu</translation>
    </message>
    <message>
        <source>leave it out</source>
        <translation>vynechte jej</translation>
    </message>
    <message>
        <source>leaves for {line}</source>
        <translation>odjíždí na trať směr {line}</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>vynecháno</translation>
    </message>
    <message>
        <source>length d_p</source>
        <translation>délka d_p</translation>
    </message>
    <message>
        <source>letter 24 110/2014-O14, item {}</source>
        <translation>dopis č. j. 24 110/2014-O14, bod {}</translation>
    </message>
    <message>
        <source>lies on top of</source>
        <translation>leží na</translation>
    </message>
    <message>
        <source>light</source>
        <translation>lehký</translation>
    </message>
    <message>
        <source>light and sound source</source>
        <translation>zdroj světelného a zvukového signálu</translation>
    </message>
    <message>
        <source>lights with no barriers, every input and so every time</source>
        <translation>světelné zařízení bez závor, všechny vstupní údaje, a tedy i všechny doby</translation>
    </message>
    <message>
        <source>limit time, part {part}</source>
        <translation>mezní výstražná doba, {part}. část</translation>
    </message>
    <message>
        <source>line block</source>
        <translation>traťové zabezpečovací zařízení</translation>
    </message>
    <message>
        <source>listed or unlisted</source>
        <translation>listed nebo unlisted</translation>
    </message>
    <message>
        <source>live texts, and labels that name nothing imported:</source>
        <translation>proměnné texty a popisky, které nepatří k ničemu importovanému:</translation>
    </message>
    <message>
        <source>local control box: {state}</source>
        <translation>skříňka místní obsluhy: {state}</translation>
    </message>
    <message>
        <source>local control posts</source>
        <translation>pomocná stavědla</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>pod závěrem</translation>
    </message>
    <message>
        <source>locked in a route from</source>
        <translation>závěru jízdní cesty od</translation>
    </message>
    <message>
        <source>locks</source>
        <translation>zámky</translation>
    </message>
    <message>
        <source>long Stůj is reported after {long_stuj} s, not after 5 minutes</source>
        <translation>dlouhodobé Stůj se hlásí po {long_stuj} s místo po 5 minutách</translation>
    </message>
    <message>
        <source>loose track: {section} ends at {spot}, just short of {facing}</source>
        <translation>nespojená kolej: {section} končí v {spot}, těsně před {facing}</translation>
    </message>
    <message>
        <source>loose track: {section} is not joined to the rest of the station</source>
        <translation>nespojená kolej: {section} není spojen se zbytkem stanice</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>ztráta spojení</translation>
    </message>
    <message>
        <source>lower the speed over it</source>
        <translation>snižte rychlost přes přechod</translation>
    </message>
    <message>
        <source>lowering</source>
        <translation>doba sklápění</translation>
    </message>
    <message>
        <source>mains</source>
        <translation>ze sítě</translation>
    </message>
    <message>
        <source>mains supply</source>
        <translation>základní napájení</translation>
    </message>
    <message>
        <source>make `joint` {max_joint} m at most</source>
        <translation>nastavte `joint` nejvýše na {max_joint} m</translation>
    </message>
    <message>
        <source>make it a main signal</source>
        <translation>změňte je na hlavní návěstidlo</translation>
    </message>
    <message>
        <source>make it longer than every t_ns</source>
        <translation>prodlužte ji nad každé t_ns</translation>
    </message>
    <message>
        <source>make it two VZPKs</source>
        <translation>rozdělte je na dvě VZPK</translation>
    </message>
    <message>
        <source>make it well over {least} s</source>
        <translation>prodlužte ji výrazně nad {least} s</translation>
    </message>
    <message>
        <source>make it well over {needed}, or remove it</source>
        <translation>prodlužte ji výrazně nad {needed}, nebo klíč odstraňte</translation>
    </message>
    <message>
        <source>make its path end where another track does</source>
        <translation>ukončete jeho `path` tam, kde končí jiná kolej</translation>
    </message>
    <message>
        <source>make room around it, or give it a shorter or an empty label</source>
        <translation>udělejte kolem místo, nebo zadejte kratší či prázdný popisek</translation>
    </message>
    <message>
        <source>make the overlap shorter</source>
        <translation>překrytí zkraťte</translation>
    </message>
    <message>
        <source>make the second part {needed}</source>
        <translation>nastavte druhou část na {needed}</translation>
    </message>
    <message>
        <source>make them agree</source>
        <translation>sjednoťte je</translation>
    </message>
    <message>
        <source>mast from the edge</source>
        <translation>stožár od okraje</translation>
    </message>
    <message>
        <source>masts</source>
        <translation>počet stožárů</translation>
    </message>
    <message>
        <source>masts {distance} m or more apart are not neighbours</source>
        <translation>stožáry vzdálené {distance} m a více nejsou sousední</translation>
    </message>
    <message>
        <source>message</source>
        <translation>zpráva</translation>
    </message>
    <message>
        <source>minus</source>
        <translation>minus</translation>
    </message>
    <message>
        <source>minus (−)</source>
        <translation>minus (−)</translation>
    </message>
    <message>
        <source>mixes encodings: a character here is not UTF-8, but one on line {other} is</source>
        <translation>míchá kódování: znak zde není v UTF-8, ale znak na řádku {other} ano</translation>
    </message>
    <message>
        <source>more cells than headings; put a cell with a comma in quotes</source>
        <translation>více buněk než záhlaví; buňku s čárkou dejte do uvozovek</translation>
    </message>
    <message>
        <source>more rows than the limit of {max_rows}</source>
        <translation>více než dovolených {max_rows} řádků</translation>
    </message>
    <message>
        <source>more than {max_accents} accents on one letter</source>
        <translation>více než {max_accents} diakritických znamének na jednom písmenu</translation>
    </message>
    <message>
        <source>move one of them</source>
        <translation>jednu z nich přesuňte</translation>
    </message>
    <message>
        <source>move one path by half a cell</source>
        <translation>posuňte jednu z tras o půl buňky</translation>
    </message>
    <message>
        <source>move them closer</source>
        <translation>přibližte je</translation>
    </message>
    <message>
        <source>moved from {spot} to the end of its section</source>
        <translation>přesunuto z {spot} na konec svého úseku</translation>
    </message>
    <message>
        <source>movement</source>
        <translation>jízda od – na</translation>
    </message>
    <message>
        <source>moves off</source>
        <translation>rozjíždí se</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>v pohybu</translation>
    </message>
    <message>
        <source>name</source>
        <translation>označení</translation>
    </message>
    <message>
        <source>name a STATION, or an --exercise</source>
        <translation>zadejte STANICI, nebo --exercise</translation>
    </message>
    <message>
        <source>name an exercise, with either --solution or --play FILE</source>
        <translation>zadejte cvičení, a k němu buď --solution, nebo --play SOUBOR</translation>
    </message>
    <message>
        <source>name it in the `indicators` of the approach</source>
        <translation>uveďte jej v `indicators` příslušného řádku</translation>
    </message>
    <message>
        <source>name it {name}</source>
        <translation>označte je {name}</translation>
    </message>
    <message>
        <source>name the other one</source>
        <translation>uveďte to druhé</translation>
    </message>
    <message>
        <source>name {signal}</source>
        <translation>uveďte {signal}</translation>
    </message>
    <message>
        <source>names no server; enrol it with jop user add</source>
        <translation>neuvádí žádný server; zapište jej příkazem jop user add</translation>
    </message>
    <message>
        <source>need not be free while</source>
        <translation>nemusí být volné při</translation>
    </message>
    <message>
        <source>needs plain track that runs to the left and to the right</source>
        <translation>potřebuje kolej bez rozvětvení, která vede doleva i doprava</translation>
    </message>
    <message>
        <source>newer than</source>
        <translation>je novější než</translation>
    </message>
    <message>
        <source>no crossing has passenger information whose failure could be reported</source>
        <translation>žádný přechod nemá informace pro cestující, jejichž poruchu by bylo možné hlásit</translation>
    </message>
    <message>
        <source>no entries</source>
        <translation>žádné záznamy</translation>
    </message>
    <message>
        <source>no entry has the hash {hash}: it is altered, older, or another journal</source>
        <translation>žádný záznam nemá otisk {hash}: archiv je pozměněný, starší, nebo jiný</translation>
    </message>
    <message>
        <source>no indicator stands before the repeater {signal}</source>
        <translation>před opakovacím přejezdníkem {signal} není kmenový</translation>
    </message>
    <message>
        <source>no limit time ends Stůj if the train does not come</source>
        <translation>nepřijede-li vlak, žádná mezní výstražná doba Stůj neukončí</translation>
    </message>
    <message>
        <source>no limit time ends Stůj while nobody is on duty</source>
        <translation>ve výluce dopravní služby žádná mezní výstražná doba Stůj neukončí</translation>
    </message>
    <message>
        <source>no line leaves the panel, so no trains will come by themselves</source>
        <translation>z panelu nevede žádná trať, takže vlaky samy nepřijedou</translation>
    </message>
    <message>
        <source>no points are coupled; routes and flank protection follow from the plan</source>
        <translation>žádné výhybky nejsou ve spojce; jízdní cesty a boční ochrana vyplývají z plánu</translation>
    </message>
    <message>
        <source>no route leads over {crossing}, so no signal depends on its key</source>
        <translation>přes {crossing} nevede žádná jízdní cesta, takže na jeho klíči nezávisí žádné návěstidlo</translation>
    </message>
    <message>
        <source>no route leads to {crossing}, so no signal depends on this</source>
        <translation>k {crossing} nevede žádná jízdní cesta, takže na tom nezávisí žádné návěstidlo</translation>
    </message>
    <message>
        <source>no route starts at it</source>
        <translation>nezačíná u něj žádná jízdní cesta</translation>
    </message>
    <message>
        <source>no routes of {station} lead {way}</source>
        <translation>ve stanici {station} nevedou jízdní cesty {way}</translation>
    </message>
    <message>
        <source>no section begins at km {start:.3f}; trains are detected from km {border:.3f}</source>
        <translation>v km {start:.3f} nezačíná žádný úsek; vlaky se zjišťují od km {border:.3f}</translation>
    </message>
    <message>
        <source>no shunting signal stands between {signal} and the crossing</source>
        <translation>mezi {signal} a přechodem není seřaďovací návěstidlo</translation>
    </message>
    <message>
        <source>no signal here holds trains from {line} for {crossing}</source>
        <translation>žádné zdejší návěstidlo nedrží vlaky z {line} před {crossing}</translation>
    </message>
    <message>
        <source>no such file or exercise; `jop train --list` names them</source>
        <translation>takový soubor ani cvičení neexistuje; cvičení vypíše `jop train --list`</translation>
    </message>
    <message>
        <source>no such file, and no bundled station of that name ({bundled})</source>
        <translation>takový soubor neexistuje a žádná přibalená stanice se tak nejmenuje ({bundled})</translation>
    </message>
    <message>
        <source>no track leads from {signal} to {end} that way</source>
        <translation>od {signal} na {end} tudy nevede žádná kolej</translation>
    </message>
    <message>
        <source>no {kind} route can start at {signal}</source>
        <translation>u {signal} nemůže začínat cesta druhu {kind}</translation>
    </message>
    <message>
        <source>no {kind} route from {signal}{after} leads over {name} as given</source>
        <translation>žádná cesta druhu {kind} od {signal}{after} nevede přes {name} tak, jak je zadáno</translation>
    </message>
    <message>
        <source>no {kind} route leads from {signal} to {end} that way</source>
        <translation>od {signal} na {end} tudy nevede žádná cesta druhu {kind}</translation>
    </message>
    <message>
        <source>nobody</source>
        <translation>nikdo</translation>
    </message>
    <message>
        <source>nobody in control</source>
        <translation>bez obsluhy</translation>
    </message>
    <message>
        <source>nobody is ever on duty where the working is {working}</source>
        <translation>při způsobu řízení {working} není dopravna nikdy obsazena</translation>
    </message>
    <message>
        <source>none</source>
        <translation>žádní</translation>
    </message>
    <message>
        <source>none given</source>
        <translation>není dáván</translation>
    </message>
    <message>
        <source>not</source>
        <translation>není</translation>
    </message>
    <message>
        <source>not acknowledged</source>
        <translation>nepotvrzeno</translation>
    </message>
    <message>
        <source>not confirmed in time</source>
        <translation>nepotvrzeno včas</translation>
    </message>
    <message>
        <source>not detected</source>
        <translation>ztráta dohledu</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>neprobíhá</translation>
    </message>
    <message>
        <source>not in use</source>
        <translation>není obsluhována</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>neznámý</translation>
    </message>
    <message>
        <source>not locked</source>
        <translation>bez závěru</translation>
    </message>
    <message>
        <source>note</source>
        <translation>pozn.</translation>
    </message>
    <message>
        <source>note on the emergency panel</source>
        <translation>pokyn k desce nouzových obsluh</translation>
    </message>
    <message>
        <source>nothing covers track {track} against movements from {sections}</source>
        <translation>kolej {track} není kryta před jízdami z {sections}</translation>
    </message>
    <message>
        <source>nothing opens {crossing} when the interlocking fails</source>
        <translation>{crossing} nelze při poruše SZZ otevřít</translation>
    </message>
    <message>
        <source>notice</source>
        <translation>systém</translation>
    </message>
    <message>
        <source>obstacle detector</source>
        <translation>detektor překážek</translation>
    </message>
    <message>
        <source>obstacle detector&apos;s area: {state}</source>
        <translation>prostor detektoru překážek: {state}</translation>
    </message>
    <message>
        <source>occupied</source>
        <translation>obsazený</translation>
    </message>
    <message>
        <source>offer and acceptance</source>
        <translation>nabídka a přijetí</translation>
    </message>
    <message>
        <source>ok</source>
        <translation>v pořádku</translation>
    </message>
    <message>
        <source>on or off</source>
        <translation>on nebo off</translation>
    </message>
    <message>
        <source>on plain track</source>
        <translation>na koleji bez rozvětvení</translation>
    </message>
    <message>
        <source>on request</source>
        <translation>na povel strojvedoucího</translation>
    </message>
    <message>
        <source>on the battery the barriers go up in {seconds} s</source>
        <translation>při napájení z baterie se závory zvedají {seconds} s</translation>
    </message>
    <message>
        <source>on the open line, where no route locks it</source>
        <translation>na širé trati, kde ji žádná jízdní cesta nezavírá</translation>
    </message>
    <message>
        <source>one desk works all the control areas as one station</source>
        <translation>všechny oblasti řízení obsluhuje jedno pracoviště jako jednu stanici</translation>
    </message>
    <message>
        <source>one of </source>
        <translation>jedna z hodnot </translation>
    </message>
    <message>
        <source>one route</source>
        <translation>po jedné cestě</translation>
    </message>
    <message>
        <source>only --verify takes more than one DIR</source>
        <translation>více složek lze zadat jen s --verify</translation>
    </message>
    <message>
        <source>only its log is left</source>
        <translation>zbyl jen jeho pomocný soubor změn</translation>
    </message>
    <message>
        <source>only the paths over {only}</source>
        <translation>jen jízdy přes {only}</translation>
    </message>
    <message>
        <source>only the shunting signal {signal} covers it against trains from {section}</source>
        <translation>jen seřaďovací návěstidlo {signal} kryje přechod před vlaky z {section}</translation>
    </message>
    <message>
        <source>or</source>
        <translation>nebo</translation>
    </message>
    <message>
        <source>order Op</source>
        <translation>rozkaz Op</translation>
    </message>
    <message>
        <source>order V</source>
        <translation>rozkaz V</translation>
    </message>
    <message>
        <source>our rule</source>
        <translation>vlastní pravidlo</translation>
    </message>
    <message>
        <source>out or in</source>
        <translation>out nebo in</translation>
    </message>
    <message>
        <source>outer axis to the boundary</source>
        <translation>od osy krajní koleje k hranici pásma</translation>
    </message>
    <message>
        <source>over</source>
        <translation>pominulo</translation>
    </message>
    <message>
        <source>over, not acknowledged</source>
        <translation>pominulo, nepotvrzeno</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>splněno</translation>
    </message>
    <message>
        <source>passenger information</source>
        <translation>informování cestujících</translation>
    </message>
    <message>
        <source>platform</source>
        <translation>nástupiště</translation>
    </message>
    <message>
        <source>platform button</source>
        <translation>tlačítko na nástupišti</translation>
    </message>
    <message>
        <source>plus</source>
        <translation>plus</translation>
    </message>
    <message>
        <source>plus (+)</source>
        <translation>plus (+)</translation>
    </message>
    <message>
        <source>points</source>
        <translation>výhybka</translation>
    </message>
    <message>
        <source>positive signal</source>
        <translation>pozitivní signál</translation>
    </message>
    <message>
        <source>pre-ring time</source>
        <translation>předzváněcí doba</translation>
    </message>
    <message>
        <source>pre-ring timer</source>
        <translation>časovač předzváněcí doby</translation>
    </message>
    <message>
        <source>proceed</source>
        <translation>dovolující jízdu vlaku</translation>
    </message>
    <message>
        <source>put a comma after the entry before this one, or close the [ ]</source>
        <translation>za předchozí položku napište čárku, nebo uzavřete [ ]</translation>
    </message>
    <message>
        <source>put a main signal at the platform&apos;s end</source>
        <translation>umístěte na konec nástupiště hlavní návěstidlo</translation>
    </message>
    <message>
        <source>put a repeater at the platform&apos;s end</source>
        <translation>umístěte na konec nástupiště opakovací přejezdník</translation>
    </message>
    <message>
        <source>put it in [ ], or head each table with [[ ]]</source>
        <translation>dejte hodnotu do [ ], nebo každou tabulku uveďte pomocí [[ ]]</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>veličina</translation>
    </message>
    <message>
        <source>railing</source>
        <translation>zábradlí</translation>
    </message>
    <message>
        <source>railing on each side</source>
        <translation>zábradlí na každé straně</translation>
    </message>
    <message>
        <source>raising</source>
        <translation>doba zvedání</translation>
    </message>
    <message>
        <source>reaches beyond this machine, which needs explicit users; see jop user add</source>
        <translation>sahá mimo tento počítač, a k tomu je třeba zavést uživatele; viz jop user add</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>odmítnuto</translation>
    </message>
    <message>
        <source>removal of the note</source>
        <translation>zrušení štítku</translation>
    </message>
    <message>
        <source>remove `exempt`</source>
        <translation>odstraňte `exempt`</translation>
    </message>
    <message>
        <source>remove `exempt`, or the route</source>
        <translation>odstraňte `exempt`, nebo jízdní cestu</translation>
    </message>
    <message>
        <source>remove `off_duty`</source>
        <translation>odstraňte `off_duty`</translation>
    </message>
    <message>
        <source>remove `overlap`</source>
        <translation>odstraňte `overlap`</translation>
    </message>
    <message>
        <source>remove `route_end`</source>
        <translation>odstraňte `route_end`</translation>
    </message>
    <message>
        <source>remove `shunting = false`</source>
        <translation>odstraňte `shunting = false`</translation>
    </message>
    <message>
        <source>remove `unless_at_stop`</source>
        <translation>odstraňte `unless_at_stop`</translation>
    </message>
    <message>
        <source>remove `{key}`</source>
        <translation>odstraňte `{key}`</translation>
    </message>
    <message>
        <source>remove it from `indicators`</source>
        <translation>odstraňte jej z `indicators`</translation>
    </message>
    <message>
        <source>remove it from `unless_route_from`</source>
        <translation>odstraňte je z `unless_route_from`</translation>
    </message>
    <message>
        <source>remove the Z</source>
        <translation>odstraňte Z</translation>
    </message>
    <message>
        <source>remove the entry, or give it at both crossings</source>
        <translation>položku odstraňte, nebo ji uveďte u obou přechodů</translation>
    </message>
    <message>
        <source>remove the key</source>
        <translation>odstraňte tento klíč</translation>
    </message>
    <message>
        <source>remove what excuses it</source>
        <translation>odstraňte jeho výjimku</translation>
    </message>
    <message>
        <source>rename or remove one of them</source>
        <translation>jeden z nich přejmenujte nebo odstraňte</translation>
    </message>
    <message>
        <source>required</source>
        <translation>povinné</translation>
    </message>
    <message>
        <source>restore a backup, or start with {flag} to do without them</source>
        <translation>obnovte zálohu, nebo spusťte s {flag} a obejděte se bez nich</translation>
    </message>
    <message>
        <source>road</source>
        <translation>pozemní komunikace</translation>
    </message>
    <message>
        <source>road crossing</source>
        <translation>přejezd</translation>
    </message>
    <message>
        <source>road crossing {name} states no vehicle, so it is calculated for a pedestrian of {d_s} m at {v_s} km/h</source>
        <translation>přejezd {name} neuvádí vozidlo, a je proto počítán pro chodce: {d_s} m, {v_s} km/h</translation>
    </message>
    <message>
        <source>route setter</source>
        <translation>automat</translation>
    </message>
    <message>
        <source>running</source>
        <translation>jízda</translation>
    </message>
    <message>
        <source>safety</source>
        <translation>bezpečnost</translation>
    </message>
    <message>
        <source>safety: {unsafe}, warnings: {warnings}</source>
        <translation>bezpečnost: {unsafe}, varování: {warnings}</translation>
    </message>
    <message>
        <source>script</source>
        <translation>skript</translation>
    </message>
    <message>
        <source>second try</source>
        <translation>opravný pokus</translation>
    </message>
    <message>
        <source>section border</source>
        <translation>hranice kolejového úseku</translation>
    </message>
    <message>
        <source>sections</source>
        <translation>úseky</translation>
    </message>
    <message>
        <source>sections with no track:</source>
        <translation>úseky bez koleje:</translation>
    </message>
    <message>
        <source>sections {sections}, points {points}, derailers {derailers}, signals {signals}, crossings {crossings}</source>
        <translation>úseky: {sections}, výhybky: {points}, výkolejky: {derailers}, návěstidla: {signals}, přejezdy: {crossings}</translation>
    </message>
    <message>
        <source>see that the neighbour&apos;s signals do</source>
        <translation>ověřte, že je drží návěstidla sousední dopravny</translation>
    </message>
    <message>
        <source>set L_p = {needed}</source>
        <translation>nastavte L_p = {needed}</translation>
    </message>
    <message>
        <source>set approach_km = {border:.3f}</source>
        <translation>nastavte approach_km = {border:.3f}</translation>
    </message>
    <message>
        <source>set battery = {battery}</source>
        <translation>nastavte battery = {battery}</translation>
    </message>
    <message>
        <source>set information = true</source>
        <translation>nastavte information = true</translation>
    </message>
    <message>
        <source>set information_from = &quot;{needed}&quot;</source>
        <translation>nastavte information_from = &quot;{needed}&quot;</translation>
    </message>
    <message>
        <source>set long_stuj = {long_stuj}</source>
        <translation>nastavte long_stuj = {long_stuj}</translation>
    </message>
    <message>
        <source>set panel = true</source>
        <translation>nastavte panel = true</translation>
    </message>
    <message>
        <source>set pre_ring = {t_v}</source>
        <translation>nastavte pre_ring = {t_v}</translation>
    </message>
    <message>
        <source>set t_L = {needed}</source>
        <translation>nastavte t_L = {needed}</translation>
    </message>
    <message>
        <source>set t_k = {needed}</source>
        <translation>nastavte t_k = {needed}</translation>
    </message>
    <message>
        <source>set t_ks = {needed}</source>
        <translation>nastavte t_ks = {needed}</translation>
    </message>
    <message>
        <source>set t_ns = {needed}</source>
        <translation>nastavte t_ns = {needed}</translation>
    </message>
    <message>
        <source>set t_rc = {least}</source>
        <translation>nastavte t_rc = {least}</translation>
    </message>
    <message>
        <source>set t_zvs = {seconds}</source>
        <translation>nastavte t_zvs = {seconds}</translation>
    </message>
    <message>
        <source>set t_zvs = {t_zv}, or start the approach farther out</source>
        <translation>nastavte t_zvs = {t_zv}, nebo začněte přibližovací úsek dále</translation>
    </message>
    <message>
        <source>set transmitter = {transmitter_time}</source>
        <translation>nastavte transmitter = {transmitter_time}</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>směna</translation>
    </message>
    <message>
        <source>shorten it</source>
        <translation>zkraťte jej</translation>
    </message>
    <message>
        <source>shorten one path</source>
        <translation>zkraťte jednu z tras</translation>
    </message>
    <message>
        <source>shown</source>
        <translation>vizuální</translation>
    </message>
    <message>
        <source>shown and spoken</source>
        <translation>vizuální i hlasové</translation>
    </message>
    <message>
        <source>shunt {way}</source>
        <translation>posunová cesta {way}</translation>
    </message>
    <message>
        <source>shunting allowed</source>
        <translation>Posun dovolen</translation>
    </message>
    <message>
        <source>shunting route</source>
        <translation>posunová cesta</translation>
    </message>
    <message>
        <source>shunting turns back on {end} with no signal before {crossing}</source>
        <translation>posun má úvrať na {end} a před {crossing} není návěstidlo</translation>
    </message>
    <message>
        <source>sight distance, 10 km/h for t_v</source>
        <translation>rozhledová délka, 10 km/h po dobu t_v</translation>
    </message>
    <message>
        <source>sight line for 10 km/h</source>
        <translation>rozhled pro 10 km/h</translation>
    </message>
    <message>
        <source>signal</source>
        <translation>návěstidlo</translation>
    </message>
    <message>
        <source>signal {name} at {spot} {fault}</source>
        <translation>návěstidlo {name} v {spot} {fault}</translation>
    </message>
    <message>
        <source>signal {name}, right beside one like it</source>
        <translation>návěstidlo {name}, protože stojí těsně vedle stejného</translation>
    </message>
    <message>
        <source>signal {name}, which is not on a track</source>
        <translation>návěstidlo {name}, protože nestojí u koleje</translation>
    </message>
    <message>
        <source>signal {signal} faces nowhere: {why}</source>
        <translation>návěstidlo {signal} nikam nesměřuje: {why}</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulované</translation>
    </message>
    <message>
        <source>simulation</source>
        <translation>simulace</translation>
    </message>
    <message>
        <source>slow</source>
        <translation>pomalý</translation>
    </message>
    <message>
        <source>so huge a number</source>
        <translation>tak obrovské číslo</translation>
    </message>
    <message>
        <source>sound source</source>
        <translation>zdroj zvuku</translation>
    </message>
    <message>
        <source>spring</source>
        <translation>pružina tlačítka</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>standardní výstup</translation>
    </message>
    <message>
        <source>stands where {signal} does</source>
        <translation>stojí na stejném místě jako {signal}</translation>
    </message>
    <message>
        <source>start it on detected track at least {metres} m out, or lower the speed</source>
        <translation>začněte jej na koleji se zjišťováním volnosti alespoň {metres} m před přechodem, nebo snižte rychlost</translation>
    </message>
    <message>
        <source>start the approach farther out</source>
        <translation>začněte přibližovací úsek dále</translation>
    </message>
    <message>
        <source>start the approach on detected track that it must enter, or add an indicator</source>
        <translation>začněte přibližovací úsek na koleji se zjišťováním volnosti, na kterou musí vjet, nebo doplňte přejezdník</translation>
    </message>
    <message>
        <source>starts</source>
        <translation>výchozí</translation>
    </message>
    <message>
        <source>starts at km</source>
        <translation>zač. v km</translation>
    </message>
    <message>
        <source>state</source>
        <translation>stav</translation>
    </message>
    <message>
        <source>station file</source>
        <translation>soubor stanice</translation>
    </message>
    <message>
        <source>still has the entries that are now in {target}, since its backend has not cut them off; see its log, then give the same command again</source>
        <translation>stále obsahuje záznamy, které už jsou v {target}, protože je jeho server neodřízl; podívejte se do protokolu serveru a zadejte stejný příkaz znovu</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>Stůj</translation>
    </message>
    <message>
        <source>stops on {section}</source>
        <translation>zastavuje v úseku {section}</translation>
    </message>
    <message>
        <source>such a file</source>
        <translation>takový soubor</translation>
    </message>
    <message>
        <source>supervision of the key</source>
        <translation>dohled klíče</translation>
    </message>
    <message>
        <source>t_L is {approved} s, but the inputs give {needed} s</source>
        <translation>t_L je {approved} s, ale ze vstupních údajů vychází {needed} s</translation>
    </message>
    <message>
        <source>t_k is {t_k} s, but the inputs give {needed} s</source>
        <translation>t_k je {t_k} s, ale ze vstupních údajů vychází {needed} s</translation>
    </message>
    <message>
        <source>t_ks is {t_ks} s, but a movement that has just passed its signal may need {needed} s to clear</source>
        <translation>t_ks je {t_ks} s, ale jízda od návěstidla může k uvolnění potřebovat {needed} s</translation>
    </message>
    <message>
        <source>t_ks is {t_ks} s, but a train may need {needed} s to clear</source>
        <translation>t_ks je {t_ks} s, ale vlak může k uvolnění potřebovat {needed} s</translation>
    </message>
    <message>
        <source>t_rc is {t_rc} s, less than {least} s</source>
        <translation>t_rc je {t_rc} s, méně než {least} s</translation>
    </message>
    <message>
        <source>t_v and t_ks follow TS 1/2018-Z. The other formulas were fitted to its annex B.</source>
        <translation>t_v a t_ks jsou podle TS 1/2018-Z. Ostatní vztahy jsou odvozeny z její přílohy B.</translation>
    </message>
    <message>
        <source>t_zv and t_n are calculated; t_zvs and t_ns are approved, and are used.</source>
        <translation>t_zv a t_n jsou doby vypočtené; t_zvs a t_ns schválené, podle nichž zařízení pracuje.</translation>
    </message>
    <message>
        <source>tactile guiding strip</source>
        <translation>hmatový signální pás</translation>
    </message>
    <message>
        <source>tactile warning strip</source>
        <translation>hmatový varovný pás</translation>
    </message>
    <message>
        <source>take it out of `flank`</source>
        <translation>odstraňte ji z `flank`</translation>
    </message>
    <message>
        <source>taken out</source>
        <translation>vyjmut</translation>
    </message>
    <message>
        <source>tcp://ADDRESS:PORT. Default: a loopback port.</source>
        <translation>tcp://ADRESA:PORT. Výchozí: port na místní smyčce.</translation>
    </message>
    <message>
        <source>tests the signals</source>
        <translation>zkouší signály</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>text v uvozovkách</translation>
    </message>
    <message>
        <source>text needs quotes</source>
        <translation>text patří do uvozovek</translation>
    </message>
    <message>
        <source>the bar on Volno at {name} after PN at {signal}</source>
        <translation>zákaz Volna na {name} po PN na {signal}</translation>
    </message>
    <message>
        <source>the bar on Volno at {name} after PP</source>
        <translation>zákaz Volna na {name} po PP</translation>
    </message>
    <message>
        <source>the barriers are not down after t_L {owed} s</source>
        <translation>závory nejsou po t_L {owed} s sklopeny</translation>
    </message>
    <message>
        <source>the barriers come down in {lowering} s</source>
        <translation>závory se sklápějí {lowering} s</translation>
    </message>
    <message>
        <source>the barriers go up in {raising} s</source>
        <translation>závory se zvedají {raising} s</translation>
    </message>
    <message>
        <source>the barriers start down before the clearing time of {t_v} s is over</source>
        <translation>závory se začnou sklápět před uplynutím vyklizovací doby {t_v} s</translation>
    </message>
    <message>
        <source>the barriers would come down with no warning</source>
        <translation>závory by se sklopily bez předzvánění</translation>
    </message>
    <message>
        <source>the battery lasts {time} s, less than 8 hours</source>
        <translation>baterie vydrží {time} s, méně než 8 hodin</translation>
    </message>
    <message>
        <source>the cell `from` is empty, so the train starts here and has no arrival; fill in `from`, or give only the departure</source>
        <translation>buňka `from` (z) je prázdná, takže vlak je zde výchozí a nemá příjezd; vyplňte ji, nebo zadejte jen odjezd</translation>
    </message>
    <message>
        <source>the cell `to` is empty, so the train ends here and has no departure; fill in `to`, or give only the arrival</source>
        <translation>buňka `to` (do) je prázdná, takže vlak zde končí a nemá odjezd; vyplňte ji, nebo zadejte jen příjezd</translation>
    </message>
    <message>
        <source>the cell `{column}` is empty</source>
        <translation>buňka `{column}` je prázdná</translation>
    </message>
    <message>
        <source>the cells `from` and `to` are both empty</source>
        <translation>buňky `from` i `to` jsou prázdné</translation>
    </message>
    <message>
        <source>the check has stopped at the limit of {max_misfits} wrong keys and values</source>
        <translation>kontrola skončila po dosažení meze {max_misfits} chybných klíčů a hodnot</translation>
    </message>
    <message>
        <source>the column &quot;{shown}&quot; is passed over, since &quot;{chosen}&quot; gives `{name}`</source>
        <translation>sloupec „{shown}“ se vynechává, protože `{name}` udává sloupec „{chosen}“</translation>
    </message>
    <message>
        <source>the column {missing} is missing</source>
        <translation>chybí sloupec {missing}</translation>
    </message>
    <message>
        <source>the column {name} is repeated</source>
        <translation>sloupec {name} se opakuje</translation>
    </message>
    <message>
        <source>the condition has more terms than the limit of {max_terms}</source>
        <translation>podmínka má více než {max_terms} členů</translation>
    </message>
    <message>
        <source>the conditions are missing; write none, or such as occupied 2K</source>
        <translation>chybějí podmínky; napište none, nebo například occupied 2K</translation>
    </message>
    <message>
        <source>the departure {departure} is before the arrival {arrival}</source>
        <translation>odjezd {departure} je dříve než příjezd {arrival}</translation>
    </message>
    <message>
        <source>the derailer {points} covers it from a running track</source>
        <translation>výkolejka {points} kryje přechod z dopravní koleje</translation>
    </message>
    <message>
        <source>the drawing does not show which way points {name} face</source>
        <translation>z kresby není zřejmé, kam směřuje hrot výhybky {name}</translation>
    </message>
    <message>
        <source>the edges do not lie on either side of km {km:.3f}, within 100 m</source>
        <translation>okraje neleží po obou stranách km {km:.3f} ve vzdálenosti do 100 m</translation>
    </message>
    <message>
        <source>the element of {kind}</source>
        <translation>prvek podmínky {kind}</translation>
    </message>
    <message>
        <source>the exercise is set at {station}</source>
        <translation>cvičení se odehrává ve stanici {station}</translation>
    </message>
    <message>
        <source>the file</source>
        <translation>soubor</translation>
    </message>
    <message>
        <source>the file has more keys and values than the limit of {max_values}</source>
        <translation>soubor má více než {max_values} klíčů a hodnot</translation>
    </message>
    <message>
        <source>the file {cause}</source>
        <translation>soubor {cause}</translation>
    </message>
    <message>
        <source>the first part of the limit time is over before an indicator shows closed</source>
        <translation>první část mezní výstražné doby uplyne dříve, než se rozsvítí přejezdník</translation>
    </message>
    <message>
        <source>the formula for `{lost}` has no result; save the file in a spreadsheet</source>
        <translation>vzorec pro `{lost}` nemá výsledek; uložte soubor v tabulkovém procesoru</translation>
    </message>
    <message>
        <source>the hJOP panel {file}, version {version}</source>
        <translation>panelu hJOP {file}, verze {version}</translation>
    </message>
    <message>
        <source>the header has been altered</source>
        <translation>hlavička byla změněna</translation>
    </message>
    <message>
        <source>the ids of objects with no block number of their own: {names}</source>
        <translation>identifikátory objektů bez vlastního čísla bloku: {names}</translation>
    </message>
    <message>
        <source>the interlocking</source>
        <translation>slovo interlocking</translation>
    </message>
    <message>
        <source>the keyframe at entry {base} is wrong</source>
        <translation>snímek stavů u záznamu {base} je chybný</translation>
    </message>
    <message>
        <source>the keyframe at entry {number} has been altered</source>
        <translation>snímek stavů u záznamu {number} byl změněn</translation>
    </message>
    <message>
        <source>the keys here are {known}</source>
        <translation>zde jsou možné klíče {known}</translation>
    </message>
    <message>
        <source>the km of {name} do not rise from left to right</source>
        <translation>kilometry úseku {name} nerostou zleva doprava</translation>
    </message>
    <message>
        <source>the label &quot;{text}&quot; would overlap a track or another label near {spot}</source>
        <translation>popisek „{text}“ by u {spot} překrýval kolej nebo jiný popisek</translation>
    </message>
    <message>
        <source>the length</source>
        <translation>délka</translation>
    </message>
    <message>
        <source>the length of the rear part</source>
        <translation>délka zadní části</translation>
    </message>
    <message>
        <source>the line is longer than {max_line} characters</source>
        <translation>řádek je delší než {max_line} znaků</translation>
    </message>
    <message>
        <source>the lock of the route {route} on {name}</source>
        <translation>závěr jízdní cesty {route} na {name}</translation>
    </message>
    <message>
        <source>the name must end in {formats}</source>
        <translation>název musí končit na {formats}</translation>
    </message>
    <message>
        <source>the name {name} is repeated</source>
        <translation>název {name} se opakuje</translation>
    </message>
    <message>
        <source>the name {name} is repeated, with spaces around it</source>
        <translation>název {name} se opakuje, jen s mezerami okolo</translation>
    </message>
    <message>
        <source>the name {name} is used in [{table}] as well</source>
        <translation>název {name} je použit také v [{table}]</translation>
    </message>
    <message>
        <source>the note on {name}: {text}</source>
        <translation>štítek na {name}: {text}</translation>
    </message>
    <message>
        <source>the note&apos;s text is missing</source>
        <translation>chybí text poznámky</translation>
    </message>
    <message>
        <source>the number of routes in the stack</source>
        <translation>počet cest v zásobníku</translation>
    </message>
    <message>
        <source>the open lines ({names}) and their entry signals</source>
        <translation>traťové koleje ({names}) a jejich vjezdová návěstidla</translation>
    </message>
    <message>
        <source>the other train&apos;s number</source>
        <translation>číslo druhého vlaku</translation>
    </message>
    <message>
        <source>the overlap of {length} m at {signal} spans no crossing</source>
        <translation>překrytí {length} m u {signal} nezasahuje přes žádný přechod ani přejezd</translation>
    </message>
    <message>
        <source>the panel</source>
        <translation>panel</translation>
    </message>
    <message>
        <source>the panel is empty: it has no track to import</source>
        <translation>panel je prázdný: nemá žádnou kolej k importu</translation>
    </message>
    <message>
        <source>the passphrase is wrong</source>
        <translation>heslo je nesprávné</translation>
    </message>
    <message>
        <source>the path &quot;{text}&quot; ends where it starts</source>
        <translation>trasa „{text}“ končí tam, kde začíná</translation>
    </message>
    <message>
        <source>the plain track of {section} ends {length} m past {name}</source>
        <translation>kolej bez výhybek v úseku {section} končí {length} m za {name}</translation>
    </message>
    <message>
        <source>the platform at {halt} is a halt outside the points, which has no VZPK</source>
        <translation>nástupiště u {halt} je zastávka v záhlaví, kde se VZPK nezřizuje</translation>
    </message>
    <message>
        <source>the platform button holds Stůj for less than t_L {owed} s</source>
        <translation>tlačítko na nástupišti drží Stůj kratší dobu než t_L {owed} s</translation>
    </message>
    <message>
        <source>the platform button&apos;s time is too short for an indicator to show closed</source>
        <translation>doba tlačítka na nástupišti nestačí k rozsvícení přejezdníku</translation>
    </message>
    <message>
        <source>the possession of {name}: {text}</source>
        <translation>výluka {name}: {text}</translation>
    </message>
    <message>
        <source>the route already holds {points}</source>
        <translation>jízdní cesta už {points} obsahuje</translation>
    </message>
    <message>
        <source>the route {route}, with its locks on {sections}</source>
        <translation>jízdní cesta {route} se závěry úseků {sections}</translation>
    </message>
    <message>
        <source>the route {way} takes the diverging leg of points {name} at {speed} km/h</source>
        <translation>jízdní cesta {way} vede odbočnou větví výhybky {name} rychlostí {speed} km/h</translation>
    </message>
    <message>
        <source>the route&apos;s place in the stack</source>
        <translation>pořadí cesty v zásobníku</translation>
    </message>
    <message>
        <source>the routes would take over {max_steps} pieces of track in all</source>
        <translation>jízdní cesty by celkem zabraly více než {max_steps} dílů koleje</translation>
    </message>
    <message>
        <source>the row is for {speed} km/h, but {allowed} km/h is allowed</source>
        <translation>řádek platí pro {speed} km/h, ale dovoleno je {allowed} km/h</translation>
    </message>
    <message>
        <source>the row is left out: it begins with the spreadsheet error {first}</source>
        <translation>řádek se vynechává: začíná chybou tabulkového procesoru {first}</translation>
    </message>
    <message>
        <source>the saved state has been altered</source>
        <translation>uložený stav byl změněn</translation>
    </message>
    <message>
        <source>the second of two symbols in one cell at</source>
        <translation>druhý ze dvou symbolů v jedné buňce v</translation>
    </message>
    <message>
        <source>the section of a track</source>
        <translation>úsek dopravní koleje</translation>
    </message>
    <message>
        <source>the sheet &quot;{sheet}&quot; is passed over; &quot;{chosen}&quot; is read</source>
        <translation>list „{sheet}“ se vynechává; čte se „{chosen}“</translation>
    </message>
    <message>
        <source>the sidings: all track that no train needs to reach a main signal</source>
        <translation>manipulační koleje: všechny, které vlak nepotřebuje k jízdě k hlavnímu návěstidlu</translation>
    </message>
    <message>
        <source>the signal would clear too soon: t_ns is {time} s, t_n {needed} s</source>
        <translation>návěstidlo by se rozsvítilo brzy: t_ns je {time} s, t_n {needed} s</translation>
    </message>
    <message>
        <source>the signal would clear {seconds} s too soon for {movement}</source>
        <translation>návěstidlo by se rozsvítilo brzy o {seconds} s: {movement}</translation>
    </message>
    <message>
        <source>the simulated train {train} on {section}</source>
        <translation>simulovaný vlak {train} v úseku {section}</translation>
    </message>
    <message>
        <source>the simulated train {train}, waiting at {line}</source>
        <translation>simulovaný vlak {train}, který čeká ve směru {line}</translation>
    </message>
    <message>
        <source>the speed</source>
        <translation>rychlost</translation>
    </message>
    <message>
        <source>the speed, {speed} km/h everywhere, and the default times</source>
        <translation>rychlost, všude {speed} km/h, a výchozí doby</translation>
    </message>
    <message>
        <source>the station file</source>
        <translation>soubor stanice</translation>
    </message>
    <message>
        <source>the station file of entry {number} has been altered</source>
        <translation>soubor stanice u záznamu {number} byl změněn</translation>
    </message>
    <message>
        <source>the station has no track</source>
        <translation>stanice nemá žádnou kolej</translation>
    </message>
    <message>
        <source>the station has over {max_cells} cells of track</source>
        <translation>stanice má více než {max_cells} buněk kolejí</translation>
    </message>
    <message>
        <source>the station needs a name</source>
        <translation>stanice musí mít název</translation>
    </message>
    <message>
        <source>the station&apos;s name is missing</source>
        <translation>chybí název stanice</translation>
    </message>
    <message>
        <source>the temporary folder</source>
        <translation>dočasná složka</translation>
    </message>
    <message>
        <source>the text is longer than {max_note} characters</source>
        <translation>text je delší než {max_note} znaků</translation>
    </message>
    <message>
        <source>the top of the file</source>
        <translation>začátek souboru</translation>
    </message>
    <message>
        <source>the track from {start} to {end} is not level, upright or diagonal</source>
        <translation>kolej z {start} do {end} není vodorovná, svislá ani úhlopříčná</translation>
    </message>
    <message>
        <source>the tracks of {name} are drawn more than {max_length} rows apart</source>
        <translation>koleje u {name} jsou nakresleny více než {max_length} řádků od sebe</translation>
    </message>
    <message>
        <source>the train&apos;s number</source>
        <translation>číslo vlaku</translation>
    </message>
    <message>
        <source>the train&apos;s {cause}</source>
        <translation>údaj vlaku {cause}</translation>
    </message>
    <message>
        <source>the type code is missing</source>
        <translation>chybí označení druhu</translation>
    </message>
    <message>
        <source>the unknown column &quot;{shown}&quot; is passed over{hint}</source>
        <translation>neznámý sloupec „{shown}“ se vynechává{hint}</translation>
    </message>
    <message>
        <source>the way of PN at {name}</source>
        <translation>cesta pro PN na {name}</translation>
    </message>
    <message>
        <source>the word autopilot</source>
        <translation>slovo autopilot</translation>
    </message>
    <message>
        <source>the word for</source>
        <translation>slovo for</translation>
    </message>
    <message>
        <source>the word none</source>
        <translation>slovo none</translation>
    </message>
    <message>
        <source>the word not</source>
        <translation>slovo not</translation>
    </message>
    <message>
        <source>the word of</source>
        <translation>slovo of</translation>
    </message>
    <message>
        <source>the word to or at</source>
        <translation>slovo to nebo at</translation>
    </message>
    <message>
        <source>the word via</source>
        <translation>slovo via</translation>
    </message>
    <message>
        <source>the {option}</source>
        <translation>{option}</translation>
    </message>
    <message>
        <source>there is a walking time, but no passenger information</source>
        <translation>je zadána doba chůze, ale chybí informace pro cestující</translation>
    </message>
    <message>
        <source>there is no crossing {name}</source>
        <translation>přechod ani přejezd {name} neexistuje</translation>
    </message>
    <message>
        <source>there is no mast {name}</source>
        <translation>stožár {name} neexistuje</translation>
    </message>
    <message>
        <source>there is no neighbouring mast {name}</source>
        <translation>sousední stožár {name} neexistuje</translation>
    </message>
    <message>
        <source>there is no points {name}</source>
        <translation>výhybka {name} neexistuje</translation>
    </message>
    <message>
        <source>there is no section or points {name}</source>
        <translation>úsek ani výhybka {name} neexistuje</translation>
    </message>
    <message>
        <source>there is no section {name}</source>
        <translation>úsek {name} neexistuje</translation>
    </message>
    <message>
        <source>there is no signal {name}</source>
        <translation>návěstidlo {name} neexistuje</translation>
    </message>
    <message>
        <source>there is no slot {{{slot}}}</source>
        <translation>pole {{{slot}}} neexistuje</translation>
    </message>
    <message>
        <source>there is no track behind it</source>
        <translation>není za ním kolej</translation>
    </message>
    <message>
        <source>there is no track {name}</source>
        <translation>kolej {name} neexistuje</translation>
    </message>
    <message>
        <source>these options leave no round to search: {cause}</source>
        <translation>s těmito volbami nezbývá žádné kolo k prohledání: {cause}</translation>
    </message>
    <message>
        <source>this happens in the field; only an operator&apos;s actions can be played</source>
        <translation>toto se děje v kolejišti; přehrát lze jen úkony obsluhy</translation>
    </message>
    <message>
        <source>this is not valid TOML: {message}</source>
        <translation>toto není platný TOML: {message}</translation>
    </message>
    <message>
        <source>time     {time}</source>
        <translation>čas        {time}</translation>
    </message>
    <message>
        <source>timetable</source>
        <translation>jízdní řád</translation>
    </message>
    <message>
        <source>to</source>
        <translation>do</translation>
    </message>
    <message>
        <source>to: {party}</source>
        <translation>komu: {party}</translation>
    </message>
    <message>
        <source>track</source>
        <translation>kolej</translation>
    </message>
    <message>
        <source>track axis</source>
        <translation>osa koleje</translation>
    </message>
    <message>
        <source>track detection</source>
        <translation>zjišťování volnosti</translation>
    </message>
    <message>
        <source>track ends against a cell that does not continue it, at {blind}</source>
        <translation>kolej končí u buňky, která v ní nepokračuje, v {blind}</translation>
    </message>
    <message>
        <source>track {track}</source>
        <translation>kolej {track}</translation>
    </message>
    <message>
        <source>track {track} is exempt, but {section} is not a siding</source>
        <translation>kolej {track} je střežena při posunu, ale {section} není manipulační kolej</translation>
    </message>
    <message>
        <source>track {track} is exempt, but {train} leads over it with no crew</source>
        <translation>kolej {track} je střežena při posunu, ale vede po ní {train} bez posunové čety</translation>
    </message>
    <message>
        <source>track {track}, direction {direction}</source>
        <translation>kolej {track}, směr {direction}</translation>
    </message>
    <message>
        <source>train number</source>
        <translation>číslo vlaku</translation>
    </message>
    <message>
        <source>train route</source>
        <translation>vlaková cesta</translation>
    </message>
    <message>
        <source>train {cell} is both {before} and {kind}; give it one kind</source>
        <translation>vlak {cell} je zároveň {before} i {kind}; zadejte jeden druh</translation>
    </message>
    <message>
        <source>train {number} is repeated; give each row its own number</source>
        <translation>vlak {number} se opakuje; dejte každému řádku vlastní číslo</translation>
    </message>
    <message>
        <source>train {train}</source>
        <translation>vlak {train}</translation>
    </message>
    <message>
        <source>train {way}</source>
        <translation>vlaková cesta {way}</translation>
    </message>
    <message>
        <source>trains reach track {track} in direction {direction} with no route and no row</source>
        <translation>na kolej {track} jedou ve směru {direction} vlaky bez jízdní cesty a tabulka pro ně nemá řádek</translation>
    </message>
    <message>
        <source>trains stop on {platform}, between {signal} and the crossing</source>
        <translation>vlaky zastavují na {platform}, mezi {signal} a přechodem</translation>
    </message>
    <message>
        <source>trains stop on {platform}, in front of the shunting signal {signal}</source>
        <translation>vlaky zastavují na {platform}, před seřaďovacím návěstidlem {signal}</translation>
    </message>
    <message>
        <source>trains {first} and {second} are both booked on {track} at {when}</source>
        <translation>vlaky {first} a {second} mají v {when} oba pravidelnou kolej {track}</translation>
    </message>
    <message>
        <source>trains {one} and {other} are booked against each other on the line to {line}: {leaving} leaves at {departure}, and {coming} arrives from there at {arrival}</source>
        <translation>vlaky {one} a {other} jedou proti sobě na trati směr {line}: {leaving} odjíždí v {departure} a {coming} odtud přijíždí v {arrival}</translation>
    </message>
    <message>
        <source>trains {one} and {other} meet at {time}, but neither fits its track: {lengths}</source>
        <translation>vlaky {one} a {other} se v {time} křižují, ale ani jeden se nevejde na svou kolej: {lengths}</translation>
    </message>
    <message>
        <source>trains: {trains}, warnings: {warnings}</source>
        <translation>vlaky: {trains}, varování: {warnings}</translation>
    </message>
    <message>
        <source>transmitter&apos;s receiver</source>
        <translation>přijímač povelů pro nevidomé</translation>
    </message>
    <message>
        <source>true and false are in lower case</source>
        <translation>true a false se píší malými písmeny</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true nebo false</translation>
    </message>
    <message>
        <source>turns</source>
        <translation>změny směru</translation>
    </message>
    <message>
        <source>two numbers in [ ]</source>
        <translation>dvě čísla v [ ]</translation>
    </message>
    <message>
        <source>type {code} does not fit a VZPK that has `radio` or `platform_button`</source>
        <translation>druh {code} neodpovídá VZPK s obsluhou strojvedoucím (`radio` nebo `platform_button`)</translation>
    </message>
    <message>
        <source>type {code} does not fit a VZPK that has no `radio` or `platform_button`</source>
        <translation>druh {code} neodpovídá VZPK bez obsluhy strojvedoucím (`radio` nebo `platform_button`)</translation>
    </message>
    <message>
        <source>type {code} does not fit a VZPK with barriers</source>
        <translation>druh {code} neodpovídá VZPK se závorami</translation>
    </message>
    <message>
        <source>type {code} does not fit a VZPK without barriers</source>
        <translation>druh {code} neodpovídá VZPK bez závor</translation>
    </message>
    <message>
        <source>unacknowledged</source>
        <translation>nepotvrzeno</translation>
    </message>
    <message>
        <source>uncouplers</source>
        <translation>rozpojovače</translation>
    </message>
    <message>
        <source>unknown column &quot;{shown}&quot;; did you mean {near}?</source>
        <translation>neznámý sloupec „{shown}“; nemá to být {near}?</translation>
    </message>
    <message>
        <source>unknown key `{written}`</source>
        <translation>neznámý klíč `{written}`</translation>
    </message>
    <message>
        <source>unless</source>
        <translation>není-li</translation>
    </message>
    <message>
        <source>unreachable</source>
        <translation>nedostupné</translation>
    </message>
    <message>
        <source>unzips to more than the limit of {limit} MiB</source>
        <translation>má po rozbalení více než dovolených {limit} MiB</translation>
    </message>
    <message>
        <source>up</source>
        <translation>zvednuté</translation>
    </message>
    <message>
        <source>up to</source>
        <translation>do</translation>
    </message>
    <message>
        <source>up to 40 letters and digits, with spaces, dots or hyphens between them</source>
        <translation>nejvýše 40 písmen a číslic, mezi nimiž smějí být mezery, tečky nebo spojovníky</translation>
    </message>
    <message>
        <source>up to {routes} routes in a row</source>
        <translation>nejvýše po {routes} cestách za sebou</translation>
    </message>
    <message>
        <source>update jop</source>
        <translation>aktualizujte jop</translation>
    </message>
    <message>
        <source>use 1 to 60 characters without @, # or quotes, and not {reserved}</source>
        <translation>použijte 1 až 60 znaků bez @, # a uvozovek, a ne {reserved}</translation>
    </message>
    <message>
        <source>use kind = &quot;road&quot;</source>
        <translation>použijte kind = &quot;road&quot;</translation>
    </message>
    <message>
        <source>use km {km:.3f}</source>
        <translation>použijte km {km:.3f}</translation>
    </message>
    <message>
        <source>use {choices}</source>
        <translation>použijte {choices}</translation>
    </message>
    <message>
        <source>use {least} s or more</source>
        <translation>zvolte alespoň {least} s</translation>
    </message>
    <message>
        <source>use {least} to {most} s</source>
        <translation>zvolte {least} až {most} s</translation>
    </message>
    <message>
        <source>use {most} s at most</source>
        <translation>zvolte nejvýše {most} s</translation>
    </message>
    <message>
        <source>vary: `{name}` has no value</source>
        <translation>vary: `{name}` nemá žádnou hodnotu</translation>
    </message>
    <message>
        <source>vary: `{name}` is in an earlier table too</source>
        <translation>vary: `{name}` je už v dřívější tabulce</translation>
    </message>
    <message>
        <source>vary: `{name}` is not used; write {{{name}}} for its value</source>
        <translation>vary: `{name}` se nepoužívá; místo jeho hodnoty napište {{{name}}}</translation>
    </message>
    <message>
        <source>vary: a text is too long with its values: {error}</source>
        <translation>vary: text je po dosazení hodnot příliš dlouhý: {error}</translation>
    </message>
    <message>
        <source>vary: the table is empty; write such as train = [&quot;4701&quot;, &quot;4703&quot;]</source>
        <translation>vary: tabulka je prázdná; napište například train = [&quot;4701&quot;, &quot;4703&quot;]</translation>
    </message>
    <message>
        <source>vary: {counts}; the lists of one table go together</source>
        <translation>vary: {counts}; seznamy jedné tabulky patří k sobě</translation>
    </message>
    <message>
        <source>vehicles can be left in the {metres} m between points {points} and the crossing</source>
        <translation>na {metres} m mezi výhybkou {points} a přechodem lze odstavit vozidla</translation>
    </message>
    <message>
        <source>walking surface</source>
        <translation>pochozí plocha</translation>
    </message>
    <message>
        <source>walking time</source>
        <translation>doba chůze</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>varování</translation>
    </message>
    <message>
        <source>warning board</source>
        <translation>výstražná tabule</translation>
    </message>
    <message>
        <source>warning given</source>
        <translation>výstraha</translation>
    </message>
    <message>
        <source>warning strip</source>
        <translation>varovný pás</translation>
    </message>
    <message>
        <source>was archived meanwhile; try again</source>
        <translation>byl mezitím archivován; zkuste to znovu</translation>
    </message>
    <message>
        <source>was copied from a running backend without its {file}{wal}, so the entries after {number} are missing; {advice}</source>
        <translation>byl zkopírován z běžícího serveru bez souboru {file}{wal}, takže chybějí záznamy za č. {number}; {advice}</translation>
    </message>
    <message>
        <source>was recorded with a different station file</source>
        <translation>byl pořízen s jiným souborem stanice</translation>
    </message>
    <message>
        <source>what a train can be</source>
        <translation>stav vlaku</translation>
    </message>
    <message>
        <source>when out of position</source>
        <translation>při ztrátě polohy</translation>
    </message>
    <message>
        <source>where a track divides in two</source>
        <translation>v místě, kde se kolej dělí na dvě</translation>
    </message>
    <message>
        <source>while free</source>
        <translation>při volném úseku</translation>
    </message>
    <message>
        <source>while occupied</source>
        <translation>při obsazení kolejových úseků</translation>
    </message>
    <message>
        <source>width between the edges</source>
        <translation>šířka mezi okraji</translation>
    </message>
    <message>
        <source>width s_p</source>
        <translation>šířka s_p</translation>
    </message>
    <message>
        <source>with barriers</source>
        <translation>se závorami</translation>
    </message>
    <message>
        <source>without barriers</source>
        <translation>bez závor</translation>
    </message>
    <message>
        <source>worked or unworked</source>
        <translation>worked nebo unworked</translation>
    </message>
    <message>
        <source>write &quot;{text}+&quot; or &quot;{text}-&quot;</source>
        <translation>napište &quot;{text}+&quot; nebo &quot;{text}-&quot;</translation>
    </message>
    <message>
        <source>write R, A or K, Z for barriers, then L or LI: &quot;KLI&quot;</source>
        <translation>napište R, A nebo K, pro závory Z, a pak L nebo LI: &quot;KLI&quot;</translation>
    </message>
    <message>
        <source>write a whole number of up to {most_digits} digits, or random</source>
        <translation>napište celé číslo o nejvýše {most_digits} číslicích, nebo random</translation>
    </message>
    <message>
        <source>write it as plain words</source>
        <translation>napište jej prostými slovy</translation>
    </message>
    <message>
        <source>write key = value, with text in quotes</source>
        <translation>pište klíč = hodnota, text v uvozovkách</translation>
    </message>
    <message>
        <source>write one of {known}</source>
        <translation>napište jednu z možností {known}</translation>
    </message>
    <message>
        <source>write {right}</source>
        <translation>napište {right}</translation>
    </message>
    <message>
        <source>wrong train, place or time</source>
        <translation>nesprávný vlak, místo nebo čas</translation>
    </message>
    <message>
        <source>{cause} (point {clause})</source>
        <translation>{cause} (písm. {clause})</translation>
    </message>
    <message>
        <source>{cause} (the limit time is going to end it)</source>
        <translation>{cause} (ukončí ji mezní doba)</translation>
    </message>
    <message>
        <source>{cause}; give one another track or time</source>
        <translation>{cause}; dejte jednomu jinou kolej nebo čas</translation>
    </message>
    <message>
        <source>{cause}; let one wait at a neighbour</source>
        <translation>{cause}; nechte jeden čekat v sousední dopravně</translation>
    </message>
    <message>
        <source>{cause}; let them meet here, or further apart</source>
        <translation>{cause}; křižujte je zde, nebo zvětšete odstup</translation>
    </message>
    <message>
        <source>{cause}; mend that cell</source>
        <translation>{cause}; opravte tuto buňku</translation>
    </message>
    <message>
        <source>{cause}; retype what is garbled, and save it as UTF-8</source>
        <translation>{cause}; přepište, co je zkomolené, a uložte jej v UTF-8</translation>
    </message>
    <message>
        <source>{cell} is a spreadsheet error; mend that cell</source>
        <translation>{cell} je chyba tabulkového procesoru; opravte tuto buňku</translation>
    </message>
    <message>
        <source>{clearance} m of the crossing&apos;s edge ({platform_clearance} m beside a platform)</source>
        <translation>{clearance} m od okraje (u nástupiště {platform_clearance} m)</translation>
    </message>
    <message>
        <source>{code} is not a signal&apos;s symbol (0, 1, 4 or 5)</source>
        <translation>{code} není symbol návěstidla (0, 1, 4 nebo 5)</translation>
    </message>
    <message>
        <source>{count:,}</source>
        <translation>{count:,}</translation>
    </message>
    <message>
        <source>{count:,} states in {seconds:.0f} s</source>
        <translation>stavy: {count:,}, {seconds:.0f} s</translation>
    </message>
    <message>
        <source>{count} commands or faults come</source>
        <translation>Povely nebo poruchy (počet: {count}) přijdou</translation>
    </message>
    <message>
        <source>{count} points and signals with no label show their ids</source>
        <translation>výhybky a návěstidla bez popisku ({count}) ukazují své identifikátory</translation>
    </message>
    <message>
        <source>{count} routes are given at any moment.</source>
        <translation>Počet cest stavěných v libovolném okamžiku: {count}.</translation>
    </message>
    <message>
        <source>{count} tracks meet at {spot}, where there are no points</source>
        <translation>v {spot} se stýkají koleje (počet: {count}), ale není tam výhybka</translation>
    </message>
    <message>
        <source>{crossing} cannot be its own neighbour</source>
        <translation>{crossing} nemůže sousedit samo se sebou</translation>
    </message>
    <message>
        <source>{crossing} ends between the tracks, with {track} before the platform</source>
        <translation>{crossing} končí mezi kolejemi a před nástupištěm je ještě {track}</translation>
    </message>
    <message>
        <source>{crossing} ends just short of {track}, but d_p has room for it</source>
        <translation>{crossing} končí těsně před {track}, ačkoli d_p stačí i na tuto kolej</translation>
    </message>
    <message>
        <source>{crossing} has no panel to carry the buttons for NUP</source>
        <translation>{crossing} nemá desku nouzových obsluh pro tlačítka NUP</translation>
    </message>
    <message>
        <source>{crossing} has no {what}</source>
        <translation>{crossing} má prázdné `{what}`</translation>
    </message>
    <message>
        <source>{crossing} has one mast, so one of its ends has no light and no sound</source>
        <translation>{crossing} má jediný stožár, takže na jednom konci není světlo ani zvuk</translation>
    </message>
    <message>
        <source>{crossing} is drawn across {track}, which does not have its km</source>
        <translation>{crossing} je nakresleno přes {track}, kde jeho km neleží</translation>
    </message>
    <message>
        <source>{crossing} leads over tracks on both sides of platform {platform}</source>
        <translation>{crossing} vede přes koleje po obou stranách nástupiště {platform}</translation>
    </message>
    <message>
        <source>{crossing} lies across {track}, whose movements give no Stůj</source>
        <translation>{crossing} vede přes {track}, kde jízdy nespouštějí Stůj</translation>
    </message>
    <message>
        <source>{crossing} lies on undetected {section}, so Volno can sound under a vehicle</source>
        <translation>{crossing} leží v úseku {section} bez zjišťování volnosti, takže Volno může znít i při jeho obsazení</translation>
    </message>
    <message>
        <source>{crossing}: Stůj for {minutes} min{waiting}</source>
        <translation>{crossing}: Stůj celkem {minutes} min{waiting}</translation>
    </message>
    <message>
        <source>{crossing}: warning for {minutes} min{waiting}</source>
        <translation>{crossing}: výstraha celkem {minutes} min{waiting}</translation>
    </message>
    <message>
        <source>{element} gave its warning for {seconds} s with no train moving</source>
        <translation>Přejezd {element} byl {seconds} s ve výstraze, aniž cokoli jelo</translation>
    </message>
    <message>
        <source>{element} has a cause of warning</source>
        <translation>Na {element} trvá příčina výstrahy</translation>
    </message>
    <message>
        <source>{element} has a cause of warning on track {detail}</source>
        <translation>Na {element} trvá příčina výstrahy pro kolej {detail}</translation>
    </message>
    <message>
        <source>{element} has no part that can fail; of signals, only main ones do</source>
        <translation>{element} nemá část, která by se mohla porouchat; z návěstidel ji mají jen hlavní</translation>
    </message>
    <message>
        <source>{element} has not warned for its whole warning time</source>
        <translation>Výstraha na {element} netrvá celou přibližovací dobu</translation>
    </message>
    <message>
        <source>{exercise}: {outcome}, {score} of {full_score}</source>
        <translation>{exercise}: {outcome}, {score} ze {full_score} bodů</translation>
    </message>
    <message>
        <source>{extent}
follows   {first}
ends with {last}</source>
        <translation>{extent}
navazuje na {first}
končí       {last}</translation>
    </message>
    <message>
        <source>{failure} (no screenshot: {error})</source>
        <translation>{failure} (bez snímku obrazovky: {error})</translation>
    </message>
    <message>
        <source>{filename!r} does not exist.</source>
        <translation>{filename!r} neexistuje.</translation>
    </message>
    <message>
        <source>{filename!r} is a directory.</source>
        <translation>{filename!r} je složka.</translation>
    </message>
    <message>
        <source>{filename!r} is a file.</source>
        <translation>{filename!r} je soubor.</translation>
    </message>
    <message>
        <source>{filename!r} is not readable.</source>
        <translation>{filename!r} nelze číst.</translation>
    </message>
    <message>
        <source>{file} cannot be used, so its trains cannot be run</source>
        <translation>{file} nelze použít, takže jeho vlaky nepojedou</translation>
    </message>
    <message>
        <source>{file} has safety findings, and will not start: see `jop check`</source>
        <translation>{file} má bezpečnostní nálezy a nespustí se: viz `jop check`</translation>
    </message>
    <message>
        <source>{file} may be played at {station}</source>
        <translation>Cvičení {file} lze ve stanici {station} spustit</translation>
    </message>
    <message>
        <source>{file} may be used at {station} ({counts})</source>
        <translation>Jízdní řád {file} lze ve stanici {station} použít ({counts})</translation>
    </message>
    <message>
        <source>{file}: a screenshot is in {path}</source>
        <translation>{file}: snímek obrazovky je v {path}</translation>
    </message>
    <message>
        <source>{file}: the journal is in {folder}</source>
        <translation>{file}: archiv událostí je v {folder}</translation>
    </message>
    <message>
        <source>{fix}, or begin it behind what `cover` names</source>
        <translation>{fix}, nebo jej začněte až za tím, co uvádí `cover`</translation>
    </message>
    <message>
        <source>{fix}, or correct d_p</source>
        <translation>{fix}, nebo opravte d_p</translation>
    </message>
    <message>
        <source>{fix}, or draw the platform at which it ends</source>
        <translation>{fix}, nebo nakreslete nástupiště, u kterého končí</translation>
    </message>
    <message>
        <source>{fix}, or put a signal between them</source>
        <translation>{fix}, nebo mezi ně umístěte návěstidlo</translation>
    </message>
    <message>
        <source>{folder}: its receipts are damaged, and have been left out</source>
        <translation>{folder}: potvrzenky povelů jsou poškozeny a byly vynechány</translation>
    </message>
    <message>
        <source>{folder}: the journal cannot be written: {cause}</source>
        <translation>{folder}: do archivu událostí nelze zapisovat: {cause}</translation>
    </message>
    <message>
        <source>{given!r} is no time; write 7:05, 1.3.2025 or &apos;2025-03-01 7:05:30&apos;</source>
        <translation>{given!r} není čas; napište 7:05, 1.3.2025 nebo &apos;2025-03-01 7:05:30&apos;</translation>
    </message>
    <message>
        <source>{incident} (with train {train})</source>
        <translation>{incident} (s vlakem {train})</translation>
    </message>
    <message>
        <source>{key}: the text is missing; write `cs`, `en` or both</source>
        <translation>{key}: chybí text; napište `cs`, `en` nebo obojí</translation>
    </message>
    <message>
        <source>{kind} is said of {needed}, and {element} is {found}</source>
        <translation>u podmínky {kind} má být {needed}, ale {element} je {found}</translation>
    </message>
    <message>
        <source>{late}: the approach{start} allows t_zvs {t_zv}, not {t_zvs}</source>
        <translation>{late}: přibližovací úsek{start} dovoluje t_zvs {t_zv}, ne {t_zvs}</translation>
    </message>
    <message>
        <source>{late}: the approach{start} takes less than t_L {owed} s</source>
        <translation>{late}: jízda přibližovacím úsekem{start} trvá méně než t_L {owed} s</translation>
    </message>
    <message>
        <source>{length:g} m do not fit on {section} ({room:.0f} m)</source>
        <translation>{length:g} m se nevejde na {section} ({room:.0f} m)</translation>
    </message>
    <message>
        <source>{length:g} m on {track} ({room:.0f} m)</source>
        <translation>{length:g} m na {track} ({room:.0f} m)</translation>
    </message>
    <message>
        <source>{length:g} m, up to {speed:g} km/h, +{acceleration:g}</source>
        <translation>{length:g} m, do {speed:g} km/h, +{acceleration:g}</translation>
    </message>
    <message>
        <source>{mode}, seed {seed}</source>
        <translation>{mode}, varianta {seed}</translation>
    </message>
    <message>
        <source>{name!r} cannot be a user&apos;s name, which is {rule}</source>
        <translation>{name!r} nemůže být jméno uživatele; to má {rule}</translation>
    </message>
    <message>
        <source>{name} (calling-on)</source>
        <translation>{name} (PN)</translation>
    </message>
    <message>
        <source>{name} (shunt)</source>
        <translation>{name} (posun)</translation>
    </message>
    <message>
        <source>{name} at {spot} is not {where}</source>
        <translation>{name} v {spot} neleží {where}</translation>
    </message>
    <message>
        <source>{name} does not stand between two detected sections</source>
        <translation>{name} nestojí mezi dvěma úseky se zjišťováním volnosti</translation>
    </message>
    <message>
        <source>{name} has no approved table, so it runs on the proposed one</source>
        <translation>{name} nemá schválenou tabulku, a pracuje proto podle navržené</translation>
    </message>
    <message>
        <source>{name} has no calling-on row</source>
        <translation>{name} nemá řádek pro PN</translation>
    </message>
    <message>
        <source>{name} has {count} signal delays, more than four</source>
        <translation>{name} má více než čtyři doby zpoždění rozsvícení návěstidla ({count})</translation>
    </message>
    <message>
        <source>{name} has {places} places but {values} values of `plus`</source>
        <translation>u {name} nesouhlasí počet míst ({places}) s počtem hodnot `plus` ({values})</translation>
    </message>
    <message>
        <source>{name} is neither this station nor a neighbour</source>
        <translation>{name} není tato stanice ani sousední dopravna</translation>
    </message>
    <message>
        <source>{name} is no indicator before track {track} in direction {direction}</source>
        <translation>{name} není přejezdník před kolejí {track} ve směru {direction}</translation>
    </message>
    <message>
        <source>{name} is not named after its lowest running track</source>
        <translation>{name} není označeno podle nejnižšího čísla dopravní koleje</translation>
    </message>
    <message>
        <source>{name} is {time} s, but stopping from {speed} km/h takes {needed} s</source>
        <translation>{name} je {time} s, ale zastavení z {speed} km/h trvá {needed} s</translation>
    </message>
    <message>
        <source>{name} is {value}, but no such crossing has less than {bound}</source>
        <translation>{name} je {value}, ale skutečná hodnota nebývá menší než {bound}</translation>
    </message>
    <message>
        <source>{name} is {value}, but the slowest moves at {bound} km/h at most</source>
        <translation>{name} je {value}, ale nejnižší rychlost nebývá větší než {bound} km/h</translation>
    </message>
    <message>
        <source>{name} leads over {crossing} but has no row</source>
        <translation>{name} vede přes {crossing}, ale nemá řádek</translation>
    </message>
    <message>
        <source>{name} may be started</source>
        <translation>Stanici {name} lze spustit</translation>
    </message>
    <message>
        <source>{name} must be {wanted}, not {found}</source>
        <translation>{name} musí být {wanted}, ne {found}</translation>
    </message>
    <message>
        <source>{name} must not be started</source>
        <translation>Stanice {name} se nesmí spustit</translation>
    </message>
    <message>
        <source>{name} never shows track {track} closed</source>
        <translation>{name} nikdy nenávěstí Uzavřený přejezd pro kolej {track}</translation>
    </message>
    <message>
        <source>{name}: {searched} of {scenes} scenes</source>
        <translation>{name}: situace {searched} z {scenes}</translation>
    </message>
    <message>
        <source>{neighbour} does not name mast {mast} of {crossing} at that distance</source>
        <translation>{neighbour} neuvádí stožár {mast} zařízení {crossing} v této vzdálenosti</translation>
    </message>
    <message>
        <source>{number}: at km {km:.3f}</source>
        <translation>{number}: v km {km:.3f}</translation>
    </message>
    <message>
        <source>{number}: is held</source>
        <translation>{number}: zadržen</translation>
    </message>
    <message>
        <source>{number}: may go on</source>
        <translation>{number}: smí pokračovat</translation>
    </message>
    <message>
        <source>{number}: no longer reported</source>
        <translation>{number}: už není hlášen</translation>
    </message>
    <message>
        <source>{number}: reverses</source>
        <translation>{number}: mění směr jízdy</translation>
    </message>
    <message>
        <source>{one} and {other} end on platform {platform}, {gap} m apart along it, and neither can silence the other</source>
        <translation>{one} a {other} končí na nástupišti {platform} v podélné vzdálenosti {gap} m a jejich zvuk nelze rozlišit</translation>
    </message>
    <message>
        <source>{path} has been deleted or replaced</source>
        <translation>soubor {path} byl smazán nebo nahrazen</translation>
    </message>
    <message>
        <source>{path}{wal} has been deleted</source>
        <translation>soubor {path}{wal} byl smazán</translation>
    </message>
    <message>
        <source>{route} ends at no main signal, so its train runs on over unlocked track</source>
        <translation>{route} nekončí u hlavního návěstidla, takže vlak pokračuje bez závěru</translation>
    </message>
    <message>
        <source>{route} ends at no signal, so its movement can run onto {crossing}</source>
        <translation>{route} nekončí u návěstidla, takže posun může vjet na {crossing}</translation>
    </message>
    <message>
        <source>{route} ends at no signal, so only its crew keeps it off unlocked track</source>
        <translation>{route} nekončí u návěstidla, takže jízdě bez závěru brání jen posunová četa</translation>
    </message>
    <message>
        <source>{route} with a movement from {section}</source>
        <translation>{route}, jízda z {section}</translation>
    </message>
    <message>
        <source>{said}. {has} {time}, and t_L is {owed:g}s.</source>
        <translation>{said}. {has} {time} a t_L je {owed:g} s.</translation>
    </message>
    <message>
        <source>{searched:,} of </source>
        <translation>{searched:,} z </translation>
    </message>
    <message>
        <source>{section} begins within {room}, so it must be free</source>
        <translation>{section} začíná do {room}, a musí proto být volný</translation>
    </message>
    <message>
        <source>{section} is on the open line, where there is no VZPK</source>
        <translation>{section} je na širé trati, kde se VZPK nezřizuje</translation>
    </message>
    <message>
        <source>{section} is undetected, and kept off {crossing} only while trapped</source>
        <translation>{section} nemá zjišťování volnosti a {crossing} je před ním chráněn jen boční ochranou</translation>
    </message>
    <message>
        <source>{section} is undetected, so a vehicle on it does not bar Volno at {crossing}</source>
        <translation>{section} nemá zjišťování volnosti, takže vozidlo v něm nebrání signálu Volno na {crossing}</translation>
    </message>
    <message>
        <source>{section} overlaps {rear}, but does not begin at {signal}</source>
        <translation>{section} se překrývá s {rear}, ale nezačíná u {signal}</translation>
    </message>
    <message>
        <source>{setting} does not lead a vehicle on {section} away</source>
        <translation>poloha {setting} neodvrátí vozidlo z {section}</translation>
    </message>
    <message>
        <source>{setting} does not lead a vehicle on {section} away from track {track}</source>
        <translation>poloha {setting} neodvrátí vozidlo z {section} od koleje {track}</translation>
    </message>
    <message>
        <source>{signal} does not stand between {section} and the crossing</source>
        <translation>{signal} nestojí mezi {section} a přechodem</translation>
    </message>
    <message>
        <source>{signal} is not valid for shunting</source>
        <translation>{signal} neplatí pro posun</translation>
    </message>
    <message>
        <source>{spot} already has points or a derailer</source>
        <translation>v {spot} už je výhybka nebo výkolejka</translation>
    </message>
    <message>
        <source>{station_file} has changed, and has no place for what is in force:</source>
        <translation>soubor {station_file} se změnil a není v něm místo pro to, co je v platnosti:</translation>
    </message>
    <message>
        <source>{station} has an unexcused incident ({searched})</source>
        <translation>Ve stanici {station} může nastat neomluvená mimořádná událost ({searched})</translation>
    </message>
    <message>
        <source>{station} has no path within these options</source>
        <translation>Ve stanici {station} těmto volbám neodpovídá žádná jízda</translation>
    </message>
    <message>
        <source>{station} has no timetable; name a CSV or .xlsx file</source>
        <translation>stanice {station} nemá jízdní řád; uveďte soubor CSV nebo .xlsx</translation>
    </message>
    <message>
        <source>{station} has no unexcused incident within these bounds ({searched})</source>
        <translation>Ve stanici {station} v těchto mezích žádná neomluvená mimořádná událost nenastane ({searched})</translation>
    </message>
    <message>
        <source>{station}, routes: {count}</source>
        <translation>{station}, jízdní cesty: {count}</translation>
    </message>
    <message>
        <source>{summary} Found by `jop verify`; `{command}` fails on the last line.</source>
        <translation>{summary} Nalezeno příkazem `jop verify`; `{command}` selže na posledním řádku.</translation>
    </message>
    <message>
        <source>{text!r} is no time; write 7:05, 7:05:30 or &apos;2025-03-01 7:05&apos;</source>
        <translation>{text!r} není čas; napište 7:05, 7:05:30 nebo &apos;2025-03-01 7:05&apos;</translation>
    </message>
    <message>
        <source>{text!r} is not a time of day; write it as 6:00</source>
        <translation>{text!r} není denní čas; napište například 6:00</translation>
    </message>
    <message>
        <source>{text} is longer than the limit of {days} days</source>
        <translation>{text} je více než nejvýše dovolených {days} dnů</translation>
    </message>
    <message>
        <source>{text} is not from {least} to {most}</source>
        <translation>{text} není od {least} do {most}</translation>
    </message>
    <message>
        <source>{value!r} is not a valid {number_type}.</source>
        <translation>{value!r} není platné číslo ({number_type}).</translation>
    </message>
    <message>
        <source>{value!r} is not one of {choices}.</source>
        <translation>{value!r} není žádná z možností {choices}.</translation>
    </message>
    <message>
        <source>{value!r} is not {choice}.</source>
        <translation>{value!r} není {choice}.</translation>
    </message>
    <message>
        <source>{value} is not in the range {range}.</source>
        <translation>{value} není v rozsahu {range}.</translation>
    </message>
    <message>
        <source>{verb} {count} of the {total} in {folder}: {size:.1f} MiB</source>
        <translation>{verb} {count} z {total} ve složce {folder}: {size:.1f} MiB</translation>
    </message>
    <message>
        <source>{what} at</source>
        <translation>{what} v</translation>
    </message>
    <message>
        <source>{what} at any moment, and then free points in the train&apos;s way may be thrown.</source>
        <translation>{what} v libovolném okamžiku a pak lze přestavit volné výhybky v cestě vlaku.</translation>
    </message>
    <message>
        <source>{what} at {time}</source>
        <translation>{what} v čase {time}</translation>
    </message>
    <message>
        <source>{what} for train {number}</source>
        <translation>{what} pro vlak {number}</translation>
    </message>
    <message>
        <source>{what} is a whole number from 1</source>
        <translation>{what} je celé číslo od 1</translation>
    </message>
    <message>
        <source>{what} is missing</source>
        <translation>chybí {what}</translation>
    </message>
    <message>
        <source>{what} must be from 5 to {most:g}, not {figure:g}</source>
        <translation>{what} musí být od 5 do {most:g}, ne {figure:g}</translation>
    </message>
    <message>
        <source>{what} of {station}</source>
        <translation>{what} stanice {station}</translation>
    </message>
    <message>
        <source>{{{name}}} is in no [[vary]] table; they have {names}</source>
        <translation>{{{name}}} není v žádné tabulce [[vary]]; obsahují {names}</translation>
    </message>
</context>
</TS>
