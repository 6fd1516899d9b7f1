<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name></name>
    <message>
        <source>On a signal, starts a route; on a track, ends it there. Otherwise opens the menu.</source>
        <translation>Na návěstidle volí počátek cesty, na koleji její konec. Jinak otevře menu.</translation>
    </message>
    <message>
        <source>Starts a shunting route. While a route is being chosen, sets a via point.</source>
        <translation>Volí počátek posunové cesty. Během volby cesty zadá variantní bod.</translation>
    </message>
    <message>
        <source>Opens any element&apos;s menu.</source>
        <translation>Otevře menu kteréhokoli prvku.</translation>
    </message>
    <message>
        <source>On the diagram</source>
        <translation>Na reliéfu</translation>
    </message>
    <message>
        <source>Cancels. Esc also aborts a documented command.</source>
        <translation>Zruší volbu. Esc také přeruší dokumentovaný povel.</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Šipky</translation>
    </message>
    <message>
        <source>Move the yellow cursor (faster with Shift), or the line in a menu.</source>
        <translation>Posouvají žlutý kurzor (se Shiftem rychleji) nebo řádek v menu.</translation>
    </message>
    <message>
        <source>Wheel, dragging</source>
        <translation>Kolečko, tažení</translation>
    </message>
    <message>
        <source>Zoom and move the picture.</source>
        <translation>Mění měřítko a posouvají obraz.</translation>
    </message>
    <message>
        <source>Confirms a documented command, once you have read its list.</source>
        <translation>Potvrdí dokumentovaný povel; nejdřív si přečtěte výpis podmínek.</translation>
    </message>
    <message>
        <source>Left click</source>
        <translation>Levé tlačítko</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Shift+klik</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Ctrl+klik</translation>
    </message>
    <message>
        <source>middle click</source>
        <translation>střední tlačítko</translation>
    </message>
    <message>
        <source>middle double click</source>
        <translation>dvojklik středním</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>Pravé tlačítko</translation>
    </message>
    <message>
        <source>(documented)</source>
        <translation>(dokumentovaný povel)</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>Symbols</source>
        <translation>Symboly</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>Myš a klávesy</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Povely</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
</context>
<context>
    <name>SymbolLegend</name>
    <message>
        <source>Legend of symbols</source>
        <translation>Legenda symbolů</translation>
    </message>
</context>
<context>
    <name>SymbolSamples</name>
    <message>
        <source>Sections</source>
        <translation>Kolejové úseky</translation>
    </message>
    <message>
        <source>Points and derailers</source>
        <translation>Výhybky a výkolejky</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Návěstidla</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>Přechody kolejí (VZPK) a přejezdy</translation>
    </message>
    <message>
        <source>Lines and the station</source>
        <translation>Tratě a stanice</translation>
    </message>
    <message>
        <source>Any element</source>
        <translation>Všechny prvky</translation>
    </message>
    <message>
        <source>Free, with its track number</source>
        <translation>Volný úsek s číslem koleje</translation>
    </message>
    <message>
        <source>Occupied</source>
        <translation>Obsazený úsek</translation>
    </message>
    <message>
        <source>Locked in a train route</source>
        <translation>Závěr vlakové cesty</translation>
    </message>
    <message>
        <source>Locked in a shunting route</source>
        <translation>Závěr posunové cesty</translation>
    </message>
    <message>
        <source>Emergency lock</source>
        <translation>Nouzový závěr</translation>
    </message>
    <message>
        <source>Marked for NUZ (blinks)</source>
        <translation>Označen pro NUZ (kmitá)</translation>
    </message>
    <message>
        <source>Detection lost; counts as occupied</source>
        <translation>Stav neznámý, považuje se za obsazený</translation>
    </message>
    <message>
        <source>No train detection</source>
        <translation>Bez kontroly volnosti</translation>
    </message>
    <message>
        <source>A moving train and its direction</source>
        <translation>Jedoucí vlak a jeho směr</translation>
    </message>
    <message>
        <source>A standing train</source>
        <translation>Stojící vlak</translation>
    </message>
    <message>
        <source>A train&apos;s number with no known direction</source>
        <translation>Číslo vlaku bez známého směru</translation>
    </message>
    <message>
        <source>Buffer stop</source>
        <translation>Zarážedlo</translation>
    </message>
    <message>
        <source>Platform, with its number</source>
        <translation>Nástupiště s číslem</translation>
    </message>
    <message>
        <source>Set diverging</source>
        <translation>Odbočný směr</translation>
    </message>
    <message>
        <source>Being thrown</source>
        <translation>Přestavuje se</translation>
    </message>
    <message>
        <source>Position not detected</source>
        <translation>Ztráta dohledu</translation>
    </message>
    <message>
        <source>Locked by ZAV</source>
        <translation>Nouzový závěr výhybky (ZAV)</translation>
    </message>
    <message>
        <source>Self-restoring points</source>
        <translation>Samovratná výhybka</translation>
    </message>
    <message>
        <source>Derailer on the rail</source>
        <translation>Výkolejka na koleji</translation>
    </message>
    <message>
        <source>Derailer off the rail</source>
        <translation>Výkolejka sklopená</translation>
    </message>
    <message>
        <source>Main signal at stop</source>
        <translation>Hlavní návěstidlo: Stůj</translation>
    </message>
    <message>
        <source>Proceed</source>
        <translation>Návěst dovolující jízdu vlaku</translation>
    </message>
    <message>
        <source>Main signal allows shunting</source>
        <translation>Hlavní návěstidlo: Posun dovolen</translation>
    </message>
    <message>
        <source>Calling-on aspect (blinks)</source>
        <translation>Přivolávací návěst (kmitá)</translation>
    </message>
    <message>
        <source>Main signal locked at stop</source>
        <translation>Hlavní návěstidlo zamknuté</translation>
    </message>
    <message>
        <source>The signal is dark</source>
        <translation>Návěstidlo je zhaslé</translation>
    </message>
    <message>
        <source>Shunting signal at stop</source>
        <translation>Seřaďovací návěstidlo: Posun zakázán</translation>
    </message>
    <message>
        <source>Shunting signal allows shunting</source>
        <translation>Seřaďovací návěstidlo: Posun dovolen</translation>
    </message>
    <message>
        <source>Shunting signal locked</source>
        <translation>Seřaďovací návěstidlo zamknuté</translation>
    </message>
    <message>
        <source>Selected for a train route</source>
        <translation>Volba vlakové cesty</translation>
    </message>
    <message>
        <source>Selected for a shunting route</source>
        <translation>Volba posunové cesty</translation>
    </message>
    <message>
        <source>Selected for an emergency route</source>
        <translation>Volba nouzové cesty</translation>
    </message>
    <message>
        <source>Crossing indicator shows open</source>
        <translation>Přejezdník: Otevřený přejezd</translation>
    </message>
    <message>
        <source>Crossing indicator shows closed</source>
        <translation>Přejezdník: Uzavřený přejezd</translation>
    </message>
    <message>
        <source>Crossing indicator shows closed, flashing</source>
        <translation>Přejezdník: Uzavřený přejezd, přerušované světlo</translation>
    </message>
    <message>
        <source>Repeating crossing indicator</source>
        <translation>Opakovací přejezdník</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Otevřen</translation>
    </message>
    <message>
        <source>Stůj, until the approach time has run (blinks)</source>
        <translation>Stůj, běží přibližovací doba (kmitá)</translation>
    </message>
    <message>
        <source>Stůj</source>
        <translation>Stůj</translation>
    </message>
    <message>
        <source>Closed by UZ</source>
        <translation>Uzavřen povelem UZ</translation>
    </message>
    <message>
        <source>Closed on the emergency panel</source>
        <translation>Uzavřeno z desky nouzových obsluh</translation>
    </message>
    <message>
        <source>Closed at the local control box</source>
        <translation>Uzavřeno ze skříňky místní obsluhy</translation>
    </message>
    <message>
        <source>Emergency opening</source>
        <translation>Nouzové otevření</translation>
    </message>
    <message>
        <source>Degraded state</source>
        <translation>Nouzový stav</translation>
    </message>
    <message>
        <source>Stůj in the degraded state</source>
        <translation>Stůj v nouzovém stavu</translation>
    </message>
    <message>
        <source>Fault state</source>
        <translation>Poruchový stav</translation>
    </message>
    <message>
        <source>Stůj in the fault state</source>
        <translation>Stůj v poruchovém stavu</translation>
    </message>
    <message>
        <source>State unknown: no link</source>
        <translation>Stav neznámý: bez spojení</translation>
    </message>
    <message>
        <source>Track excluded by VOP</source>
        <translation>Výluka ovládání na koleji (VOP)</translation>
    </message>
    <message>
        <source>Volno is sounding</source>
        <translation>Zní signál Volno</translation>
    </message>
    <message>
        <source>Positive signal of a road crossing</source>
        <translation>Pozitivní signál přejezdu</translation>
    </message>
    <message>
        <source>Barriers up</source>
        <translation>Závory nahoře</translation>
    </message>
    <message>
        <source>The command stack</source>
        <translation>Zásobník povelů</translation>
    </message>
    <message>
        <source>Set straight, with its number</source>
        <translation>V přímém směru, s číslem výhybky</translation>
    </message>
    <message>
        <source>Annulment: a leaving train gives no Stůj</source>
        <translation>Anulace: odjíždějící vlak nevyvolá Stůj</translation>
    </message>
    <message>
        <source>Barriers moving (blinks)</source>
        <translation>Závory v pohybu (kmitá)</translation>
    </message>
    <message>
        <source>Barriers down</source>
        <translation>Závory sklopeny</translation>
    </message>
    <message>
        <source>Closed ends: another crossing follows</source>
        <translation>Uzavřené konce: navazuje další přechod kolejí</translation>
    </message>
    <message>
        <source>PV: routes are set directly. L is the odd direction.</source>
        <translation>PV: přímá volba cest. L je lichý směr.</translation>
    </message>
    <message>
        <source>VZ: routes are queued; two are waiting. EZ edits them.</source>
        <translation>VZ: volba do zásobníku, čekají dvě cesty. EZ je upraví.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Stanice</translation>
    </message>
    <message>
        <source>Line direction</source>
        <translation>Směr traťového souhlasu</translation>
    </message>
    <message>
        <source>Line direction locked</source>
        <translation>Traťový souhlas pod závěrem</translation>
    </message>
    <message>
        <source>We ask for the direction (blinks)</source>
        <translation>Žádáme o traťový souhlas (kmitá)</translation>
    </message>
    <message>
        <source>The neighbour asks for the direction</source>
        <translation>Sousední stanice žádá o traťový souhlas</translation>
    </message>
    <message>
        <source>The line block has failed</source>
        <translation>Porucha traťového zabezpečovacího zařízení</translation>
    </message>
    <message>
        <source>This desk controls the station</source>
        <translation>Stanici ovládá toto pracoviště</translation>
    </message>
    <message>
        <source>Nobody controls it</source>
        <translation>Stanici nikdo neovládá</translation>
    </message>
    <message>
        <source>Another desk controls it</source>
        <translation>Stanici ovládá jiné pracoviště</translation>
    </message>
    <message>
        <source>The interlocking has failed</source>
        <translation>Porucha SZZ</translation>
    </message>
    <message>
        <source>Running on battery</source>
        <translation>Napájení z baterie</translation>
    </message>
    <message>
        <source>The battery is flat</source>
        <translation>Baterie je vybitá</translation>
    </message>
    <message>
        <source>The guide points here</source>
        <translation>Sem ukazuje průvodce</translation>
    </message>
    <message>
        <source>The track that a menu&apos;s row is about</source>
        <translation>Kolej, které se týká řádek menu</translation>
    </message>
    <message>
        <source>Note (STIT)</source>
        <translation>Štítek (STIT)</translation>
    </message>
    <message>
        <source>Possession (VYL)</source>
        <translation>Výluka (VYL)</translation>
    </message>
    <message>
        <source>The place of an incident (blinks)</source>
        <translation>Místo mimořádné události (bliká)</translation>
    </message>
    <message>
        <source>No link: nothing shown is valid</source>
        <translation>Ztráta spojení: zobrazení neplatí</translation>
    </message>
</context>
</TS>
