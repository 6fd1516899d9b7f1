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
        <source>No alarms</source>
        <translation>Žádné poruchové hlášení</translation>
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
    <message>
        <source>Occupancy</source>
        <translation>Obsazení</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Závěr</translation>
    </message>
    <message>
        <source>Marked for NUZ</source>
        <translation>Označen pro NUZ</translation>
    </message>
    <message>
        <source>Mechanical crossing&apos;s key</source>
        <translation>Klíč mechanického přejezdu</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Vlak</translation>
    </message>
    <message>
        <source>Train&apos;s length</source>
        <translation>Délka vlaku</translation>
    </message>
    <message>
        <source>Train&apos;s journey</source>
        <translation>Jízda vlaku</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Poloha</translation>
    </message>
    <message>
        <source>Locked in a route</source>
        <translation>Pod závěrem cesty</translation>
    </message>
    <message>
        <source>Locked by ZAV</source>
        <translation>Nouzový závěr (ZAV)</translation>
    </message>
    <message>
        <source>Aspect</source>
        <translation>Návěst</translation>
    </message>
    <message>
        <source>The signal is dark</source>
        <translation>Návěstidlo je zhaslé</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Cesta</translation>
    </message>
    <message>
        <source>Locked by ZAM</source>
        <translation>Zamknuto (ZAM)</translation>
    </message>
    <message>
        <source>Why it is at stop</source>
        <translation>Proč návěstí Stůj</translation>
    </message>
    <message>
        <source>Why it went to stop</source>
        <translation>Proč přešlo na Stůj</translation>
    </message>
    <message>
        <source>RNZ waits until</source>
        <translation>RNZ čeká do</translation>
    </message>
    <message>
        <source>It will not clear by itself. DN clears it again, and RC cancels the route.</source>
        <translation>Samo se nerozsvítí. DN je rozsvítí znovu, RC cestu zruší.</translation>
    </message>
    <message>
        <source>Line direction</source>
        <translation>Směr traťového souhlasu</translation>
    </message>
    <message>
        <source>Direction locked</source>
        <translation>Závěr souhlasu</translation>
    </message>
    <message>
        <source>The line block has failed</source>
        <translation>Porucha traťového zabezpečovacího zařízení</translation>
    </message>
    <message>
        <source>We ask for the direction</source>
        <translation>Žádáme o souhlas</translation>
    </message>
    <message>
        <source>The neighbour asks for it</source>
        <translation>O souhlas žádá sousední stanice</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Ovládání</translation>
    </message>
    <message>
        <source>has failed</source>
        <translation>v poruše</translation>
    </message>
    <message>
        <source>in order</source>
        <translation>bez poruchy</translation>
    </message>
    <message>
        <source>Interlocking</source>
        <translation>Zabezpečovací zařízení</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Napájení</translation>
    </message>
    <message>
        <source>Nobody is on duty</source>
        <translation>Výluka dopravní služby</translation>
    </message>
    <message>
        <source>Routes go to the command stack</source>
        <translation>Volba do zásobníku</translation>
    </message>
    <message>
        <source>Command stack</source>
        <translation>Zásobník povelů</translation>
    </message>
    <message>
        <source>The stack waits</source>
        <translation>Zásobník čeká</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Zdroj dat</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Štítek</translation>
    </message>
    <message>
        <source>Possession</source>
        <translation>Výluka</translation>
    </message>
    <message>
        <source>Volno is barred</source>
        <translation>Volno nelze dát</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signál</translation>
    </message>
    <message>
        <source>Stůj since</source>
        <translation>Stůj od</translation>
    </message>
    <message>
        <source>Warning since</source>
        <translation>Výstraha od</translation>
    </message>
    <message>
        <source>Approach time has run</source>
        <translation>Přibližovací doba uplynula</translation>
    </message>
    <message>
        <source>Delays count from the repair at</source>
        <translation>Zpoždění se měří od opravy v</translation>
    </message>
    <message>
        <source>Cause {number}</source>
        <translation>Příčina {number}</translation>
    </message>
    <message>
        <source>since {time}</source>
        <translation>od {time}</translation>
    </message>
    <message>
        <source>postponed, {left}</source>
        <translation>odloženo, {left}</translation>
    </message>
    <message>
        <source>gives no Stůj under VOP</source>
        <translation>při VOP Stůj nevyvolává</translation>
    </message>
    <message>
        <source>NUP has dropped its indicator</source>
        <translation>NUP zrušil návěst Uzavřený přejezd</translation>
    </message>
    <message>
        <source>Ended by {advice}.</source>
        <translation>Ukončí ji {advice}.</translation>
    </message>
    <message>
        <source>Otherwise the limit time ends it ({left}).</source>
        <translation>Jinak ji ukončí mezní doba ({left}).</translation>
    </message>
    <message>
        <source>The warning is suspended</source>
        <translation>Výstraha je přerušena</translation>
    </message>
    <message>
        <source>No signal clears, but Uzavření gives Stůj</source>
        <translation>Jízdu nelze dovolit, ale tlačítko Uzavření dává Stůj</translation>
    </message>
    <message>
        <source>Emergency opening</source>
        <translation>Nouzové otevření</translation>
    </message>
    <message>
        <source>Stůj is suspended</source>
        <translation>Stůj je přerušeno</translation>
    </message>
    <message>
        <source>Incident</source>
        <translation>Mimořádná událost</translation>
    </message>
    <message>
        <source>Tracks with a passage in doubt</source>
        <translation>Koleje s nejistým průjezdem</translation>
    </message>
    <message>
        <source>Tracks under VOP</source>
        <translation>Vyloučené koleje (VOP)</translation>
    </message>
    <message>
        <source>Annulled sections</source>
        <translation>Anulované úseky</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Stav zařízení</translation>
    </message>
    <message>
        <source>Failed parts</source>
        <translation>Porouchané části</translation>
    </message>
    <message>
        <source>Barriers</source>
        <translation>Závory</translation>
    </message>
    <message>
        <source>Positive signal</source>
        <translation>Pozitivní signál</translation>
    </message>
    <message>
        <source>Acoustic signal</source>
        <translation>Zvukový signál</translation>
    </message>
    <message>
        <source>Sound sources</source>
        <translation>Zdroje zvuku</translation>
    </message>
    <message>
        <source>Passenger information</source>
        <translation>Informování cestujících</translation>
    </message>
    <message>
        <source>Its failure is reported to</source>
        <translation>Příjemce zprávy o poruše</translation>
    </message>
    <message>
        <source>Announcement of the siding</source>
        <translation>Hlášení o vlečce</translation>
    </message>
    <message>
        <source>Obstacle detector&apos;s area</source>
        <translation>Prostor detektoru překážek</translation>
    </message>
    <message>
        <source>Local control box</source>
        <translation>Skříňka místní obsluhy</translation>
    </message>
    <message>
        <source>Uzavření is pushed in</source>
        <translation>Tlačítko Uzavření je stlačeno</translation>
    </message>
    <message>
        <source>Nouzové otevření is held</source>
        <translation>Tlačítko Nouzové otevření je drženo</translation>
    </message>
    <message>
        <source>Emergency panel&apos;s lamp</source>
        <translation>Indikace na DNO</translation>
    </message>
    <message>
        <source>Emergency panel</source>
        <translation>Deska nouzových obsluh</translation>
    </message>
    <message>
        <source>Emergency openings counted</source>
        <translation>Počítadlo nouzových otevření</translation>
    </message>
    <message>
        <source>Uses of NUP counted</source>
        <translation>Počítadlo NUP</translation>
    </message>
    <message>
        <source>Acknowledge the alarms</source>
        <translation>Potvrdit poruchová hlášení</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Ukončit</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Přiblížit</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Oddálit</translation>
    </message>
    <message>
        <source>Fit the whole station</source>
        <translation>Zobrazit celou stanici</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Celá obrazovka</translation>
    </message>
    <message>
        <source>Next station</source>
        <translation>Další stanice</translation>
    </message>
    <message>
        <source>Move the station to its own window</source>
        <translation>Přesunout stanici do vlastního okna</translation>
    </message>
    <message>
        <source>Restore the first layout</source>
        <translation>Obnovit výchozí rozložení</translation>
    </message>
    <message>
        <source>Colours for the colour-blind</source>
        <translation>Barvy pro poruchy barvocitu</translation>
    </message>
    <message>
        <source>In its own window</source>
        <translation>Do vlastního okna</translation>
    </message>
    <message>
        <source>Legend of symbols and keys</source>
        <translation>Legenda symbolů a kláves</translation>
    </message>
    <message>
        <source>Pause or resume</source>
        <translation>Pozastavit nebo pokračovat</translation>
    </message>
    <message>
        <source>Speed {speed}×</source>
        <translation>Rychlost {speed}×</translation>
    </message>
    <message>
        <source>{time} left</source>
        <translation>zbývá {time}</translation>
    </message>
    <message>
        <source>This desk is in control</source>
        <translation>Ovládá toto pracoviště</translation>
    </message>
    <message>
        <source>Nobody is in control</source>
        <translation>Stanici nikdo neovládá</translation>
    </message>
    <message>
        <source>{name} is in control at another desk</source>
        <translation>Ovládá jiné pracoviště ({name})</translation>
    </message>
    <message>
        <source>{name} was in control and has gone</source>
        <translation>Ovládající pracoviště ({name}) se odpojilo</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ano</translation>
    </message>
    <message>
        <source>no</source>
        <translation>ne</translation>
    </message>
    <message>
        <source>lit</source>
        <translation>svítí</translation>
    </message>
    <message>
        <source>dark</source>
        <translation>nesvítí</translation>
    </message>
    <message>
        <source>command {number}</source>
        <translation>povel {number}</translation>
    </message>
    <message>
        <source>Sections {elements} are occupied</source>
        <translation>Úseky {elements} jsou obsazeny</translation>
    </message>
    <message>
        <source>It is not known whether sections {elements} are free</source>
        <translation>Volnost úseků {elements} není zjištěna</translation>
    </message>
    <message>
        <source>Sections {elements} are locked in the route from {detail}</source>
        <translation>Úseky {elements} jsou pod závěrem cesty od {detail}</translation>
    </message>
    <message>
        <source>Sections {elements} are not locked</source>
        <translation>Úseky {elements} nejsou pod závěrem</translation>
    </message>
    <message>
        <source>{elements} are being released</source>
        <translation>Závěr {elements} se ruší</translation>
    </message>
    <message>
        <source>{elements} have an emergency lock, which only RNZ releases</source>
        <translation>{elements} mají nouzový závěr, který zruší jen RNZ</translation>
    </message>
    <message>
        <source>{elements} are kept for the movement on PN from {detail}</source>
        <translation>{elements}: vyhrazeno pro jízdu na PN od {detail}</translation>
    </message>
    <message>
        <source>Points {elements} are locked in the route from {detail}</source>
        <translation>Výhybky {elements} jsou pod závěrem cesty od {detail}</translation>
    </message>
    <message>
        <source>Points {elements} are not locked</source>
        <translation>Výhybky {elements} nejsou pod závěrem</translation>
    </message>
    <message>
        <source>Points {elements} are locked by ZAV</source>
        <translation>Výhybky {elements} mají nouzový závěr (ZAV)</translation>
    </message>
    <message>
        <source>Points {elements} lie in occupied section {detail}</source>
        <translation>Výhybky {elements} leží v obsazeném úseku {detail}</translation>
    </message>
    <message>
        <source>Points {elements} are not detected</source>
        <translation>Výhybky {elements} mají ztrátu dohledu</translation>
    </message>
    <message>
        <source>{cause} – remedy: {remedy}</source>
        <translation>{cause} – řešení: {remedy}</translation>
    </message>
    <message>
        <source>call the maintainer</source>
        <translation>volejte udržujícího</translation>
    </message>
    <message>
        <source>confirm or abort it</source>
        <translation>potvrďte jej, nebo přerušte</translation>
    </message>
    <message>
        <source>throw again, or call the maintainer</source>
        <translation>přestavte znovu, nebo volejte udržujícího</translation>
    </message>
    <message>
        <source>S+ or S-</source>
        <translation>S+ nebo S-</translation>
    </message>
    <message>
        <source>NS+ or NS-, if nothing stands there</source>
        <translation>NS+ nebo NS-, pokud tam nic nestojí</translation>
    </message>
    <message>
        <source>order V</source>
        <translation>rozkaz V</translation>
    </message>
    <message>
        <source>offer the train, then order V or PN</source>
        <translation>nabídněte vlak, pak rozkaz V nebo PN</translation>
    </message>
    <message>
        <source>NOT&lt; {element}, or let go of its button</source>
        <translation>NOT&lt; {element}, nebo pusťte tlačítko</translation>
    </message>
    <message>
        <source>RC again, or NUZ</source>
        <translation>znovu RC, nebo NUZ</translation>
    </message>
    <message>
        <source>have it locked</source>
        <translation>nechte jej uzamknout</translation>
    </message>
    <message>
        <source>have it cleared</source>
        <translation>nechte jej uvolnit</translation>
    </message>
    <message>
        <source>free some disk space</source>
        <translation>uvolněte místo na disku</translation>
    </message>
    <message>
        <source>announce the train yourself</source>
        <translation>vlak ohlaste sami</translation>
    </message>
    <message>
        <source>STUJ, then RNZ {signal}</source>
        <translation>STUJ, pak RNZ {signal}</translation>
    </message>
    <message>
        <source>the passage, RC {signal} or NUZ</source>
        <translation>průjezd, RC {signal} nebo NUZ</translation>
    </message>
    <message>
        <source>the passage, or RC {signal}</source>
        <translation>průjezd, nebo RC {signal}</translation>
    </message>
    <message>
        <source>wait ({left})</source>
        <translation>vyčkejte ({left})</translation>
    </message>
    <message>
        <source>Shunt</source>
        <translation>Posun</translation>
    </message>
    <message>
        <source>Train {train}</source>
        <translation>Vlak {train}</translation>
    </message>
    <message>
        <source>{origin} → ends here</source>
        <translation>{origin} → zde končí</translation>
    </message>
    <message>
        <source>from {origin}</source>
        <translation>ze st. {origin}</translation>
    </message>
    <message>
        <source>booked track {booked}, now {track}</source>
        <translation>pravidelná kolej {booked}, nyní {track}</translation>
    </message>
    <message>
        <source>booked track {booked}</source>
        <translation>pravidelná kolej {booked}</translation>
    </message>
    <message>
        <source>dep. {time}</source>
        <translation>odj. {time}</translation>
    </message>
    <message>
        <source>passes {time}</source>
        <translation>průjezd {time}</translation>
    </message>
    <message>
        <source>arr. {time}</source>
        <translation>příj. {time}</translation>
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
        <source>NO SOUND</source>
        <translation>BEZ ZVUKU</translation>
    </message>
    <message>
        <source>Alarms cannot be heard, so watch this list.</source>
        <translation>Hlášení nejsou slyšet, proto sledujte tento seznam.</translation>
    </message>
</context>
<context>
    <name>Desk</name>
    <message>
        <source>The saved settings could not be used: {cause}</source>
        <translation>Uložené nastavení nelze použít: {cause}</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>&amp;Desk</source>
        <translation>&amp;Pracoviště</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>&amp;Stanice</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Zobrazení</translation>
    </message>
    <message>
        <source>Si&amp;mulation</source>
        <translation>Si&amp;mulace</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Nápověda</translation>
    </message>
</context>
<context>
    <name>QAbstractFileIconProvider</name>
    <message>
        <source>Folder</source>
        <translation>Složka</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>&amp;Look in:</source>
        <translation>&amp;Hledat v:</translation>
    </message>
    <message>
        <source>Files of &amp;type:</source>
        <translation>&amp;Typ souborů:</translation>
    </message>
</context>
<context>
    <name>StatusWindow</name>
    <message>
        <source>State of the element</source>
        <translation>Stav prvku</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Zavřít (Esc)</translation>
    </message>
</context>
<context>
    <name>protocol</name>
    <message>
        <source>A movement has entered the route from {element}</source>
        <translation>Do cesty od {element} již vjelo vozidlo</translation>
    </message>
    <message>
        <source>A movement may rely on the route from {element}, so its release waits</source>
        <translation>Cestu od {element} ještě může využít vlak nebo posun, závěr se proto zruší se zpožděním</translation>
    </message>
    <message>
        <source>A train has entered section {element}</source>
        <translation>Vlak vjel do úseku {element}</translation>
    </message>
    <message>
        <source>A train&apos;s number is one word of up to 12 characters</source>
        <translation>Číslo vlaku je jedno slovo o nejvýše 12 znacích</translation>
    </message>
    <message>
        <source>An alarm of {element} was unseen for {seconds} s</source>
        <translation>Poruchové hlášení {element} zůstalo {seconds} s nepotvrzeno</translation>
    </message>
    <message>
        <source>An obstacle is detected on the crossing</source>
        <translation>V prostoru křížení je zjištěna překážka</translation>
    </message>
    <message>
        <source>Announce arriving trains yourself, and tell the infrastructure dispatcher.</source>
        <translation>Vjezdy vlaků hlaste sami a uvědomte dispečera železniční infrastruktury.</translation>
    </message>
    <message>
        <source>Annulment</source>
        <translation>Anulace</translation>
    </message>
    <message>
        <source>As the timetable has it</source>
        <translation>Podle jízdního řádu</translation>
    </message>
    <message>
        <source>Ask for a key to be made with jop user add.</source>
        <translation>Požádejte o vytvoření klíče příkazem jop user add.</translation>
    </message>
    <message>
        <source>Ask the neighbour for the line direction</source>
        <translation>Žádost o traťový souhlas</translation>
    </message>
    <message>
        <source>Automatic opening</source>
        <translation>Samočinné otevření</translation>
    </message>
    <message>
        <source>Barriers</source>
        <translation>Závory</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Baterie</translation>
    </message>
    <message>
        <source>Begin the time with nobody on duty</source>
        <translation>Zahájení výluky dopravní služby</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Silný</translation>
    </message>
    <message>
        <source>Call the maintainer. No section counts as free.</source>
        <translation>Volejte udržujícího. Žádný úsek se nepovažuje za volný.</translation>
    </message>
    <message>
        <source>Call the maintainer. Offer each train to the neighbour, and send it by order V or PN.</source>
        <translation>Volejte udržujícího. Každý vlak nabídněte sousední stanici a vypravte jej na rozkaz V nebo na PN.</translation>
    </message>
    <message>
        <source>Call the maintainer. Protect the users by other means before confirming a route.</source>
        <translation>Volejte udržujícího. Před potvrzením cesty zajistěte bezpečnost uživatelů jinak.</translation>
    </message>
    <message>
        <source>Call the maintainer. Routes are set as usual.</source>
        <translation>Volejte udržujícího. Cesty se stavějí jako obvykle.</translation>
    </message>
    <message>
        <source>Call the maintainer. Set routes as usual, and let trains pass it by order V.</source>
        <translation>Volejte udržujícího. Cesty stavějte jako obvykle a jízdu kolem návěstidla dovolte rozkazem V.</translation>
    </message>
    <message>
        <source>Call the maintainer. Work the crossings from the emergency panel.</source>
        <translation>Volejte udržujícího. Přechody a přejezdy obsluhujte z desky nouzových obsluh.</translation>
    </message>
    <message>
        <source>Calling-on aspect</source>
        <translation>Přivolávací návěst</translation>
    </message>
    <message>
        <source>Calling-on aspect at {element} with its approach occupied</source>
        <translation>Přivolávací návěst na {element} při obsazeném přibližovacím úseku</translation>
    </message>
    <message>
        <source>Cancel the closure</source>
        <translation>Zrušení uzavření</translation>
    </message>
    <message>
        <source>Cancel the route</source>
        <translation>Rušení cesty</translation>
    </message>
    <message>
        <source>Check the address and the key file.</source>
        <translation>Zkontrolujte adresu a soubor s klíčem.</translation>
    </message>
    <message>
        <source>Check the address, and that the backend is running.</source>
        <translation>Zkontrolujte adresu a zda server stavědla běží.</translation>
    </message>
    <message>
        <source>Clear the signal again</source>
        <translation>Dodatečné rozsvícení návěsti</translation>
    </message>
    <message>
        <source>Close a desk that is not needed.</source>
        <translation>Ukončete některé nepotřebné pracoviště.</translation>
    </message>
    <message>
        <source>Close: give Stůj until ZUZ</source>
        <translation>Uzavření: dávat Stůj až do ZUZ</translation>
    </message>
    <message>
        <source>Closed at the local control box</source>
        <translation>Uzavřeno ze skříňky místní obsluhy</translation>
    </message>
    <message>
        <source>Closed by UZ</source>
        <translation>Uzavřeno povelem UZ</translation>
    </message>
    <message>
        <source>Closed on the emergency panel</source>
        <translation>Uzavřeno z desky nouzových obsluh</translation>
    </message>
    <message>
        <source>Confirmation of No. {detail} received</source>
        <translation>Přijato potvrzení povelu č. {detail}</translation>
    </message>
    <message>
        <source>Control given up</source>
        <translation>Obsluha předána</translation>
    </message>
    <message>
        <source>Control taken</source>
        <translation>Obsluha převzata</translation>
    </message>
    <message>
        <source>Control taken over from {detail}</source>
        <translation>Obsluha převzata po {detail}</translation>
    </message>
    <message>
        <source>Crossing lamps</source>
        <translation>Světla výstražníků</translation>
    </message>
    <message>
        <source>Degraded state</source>
        <translation>Nouzový stav</translation>
    </message>
    <message>
        <source>Delay caused</source>
        <translation>Způsobené zpoždění</translation>
    </message>
    <message>
        <source>Delete the train number</source>
        <translation>Zrušení čísla vlaku</translation>
    </message>
    <message>
        <source>Dropped: {detail} (the administrator has accepted that)</source>
        <translation>Zrušeno: {detail} (se souhlasem správce)</translation>
    </message>
    <message>
        <source>Emergency opening: suspend Stůj</source>
        <translation>Nouzové otevření: přerušit Stůj</translation>
    </message>
    <message>
        <source>Emergency release</source>
        <translation>Nouzové uvolnění závěru</translation>
    </message>
    <message>
        <source>Emergency release of a track</source>
        <translation>Nouzové uvolnění pro kolej</translation>
    </message>
    <message>
        <source>End the emergency opening</source>
        <translation>Ukončení nouzového otevření</translation>
    </message>
    <message>
        <source>End the time with nobody on duty</source>
        <translation>Ukončení výluky dopravní služby</translation>
    </message>
    <message>
        <source>Enter or end a possession</source>
        <translation>Zavedení nebo zrušení výluky</translation>
    </message>
    <message>
        <source>Enter, change or move a train number</source>
        <translation>Zadání, změna nebo přesun čísla vlaku</translation>
    </message>
    <message>
        <source>Entries archived up to {detail}</source>
        <translation>Záznamy archivovány do {detail}</translation>
    </message>
    <message>
        <source>Exclude a track from control</source>
        <translation>Vyloučení koleje z ovládání</translation>
    </message>
    <message>
        <source>Extend the calling-on aspect</source>
        <translation>Prodloužení přivolávací návěsti</translation>
    </message>
    <message>
        <source>Fault state</source>
        <translation>Poruchový stav</translation>
    </message>
    <message>
        <source>Free some disk space. Documented commands are refused until then.</source>
        <translation>Uvolněte místo na disku. Do té doby nelze zadávat dokumentované povely.</translation>
    </message>
    <message>
        <source>Give Stůj for a departure</source>
        <translation>Signál Stůj pro odjezd</translation>
    </message>
    <message>
        <source>Give the neighbour the line direction</source>
        <translation>Udělení traťového souhlasu</translation>
    </message>
    <message>
        <source>Give up control of the station</source>
        <translation>Předání obsluhy stanice</translation>
    </message>
    <message>
        <source>Goal not reached: {detail}</source>
        <translation>Nesplněný cíl: {detail}</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Cíle</translation>
    </message>
    <message>
        <source>Have it locked, or protect its users by other means before confirming a route.</source>
        <translation>Nechte jej uzamknout, nebo před potvrzením cesty zajistěte bezpečnost uživatelů jinak.</translation>
    </message>
    <message>
        <source>If the train takes over {detail} s to reach {element}, a route can be set against it</source>
        <translation>Nedojede-li vlak na {element} do {detail} s, lze proti němu postavit cestu</translation>
    </message>
    <message>
        <source>Install the same version on both machines.</source>
        <translation>Nainstalujte na oba počítače stejnou verzi.</translation>
    </message>
    <message>
        <source>Interlocking</source>
        <translation>Stavědlo</translation>
    </message>
    <message>
        <source>It could not be saved: {detail}</source>
        <translation>Uložení se nezdařilo: {detail}</translation>
    </message>
    <message>
        <source>It is not known whether section {element} is free</source>
        <translation>Volnost úseku {element} není zjištěna</translation>
    </message>
    <message>
        <source>It is not known which neighbour to call about {element}</source>
        <translation>Není známo, které sousední stanici volat ohledně {element}</translation>
    </message>
    <message>
        <source>Light the calling-on aspect</source>
        <translation>Rozsvícení přivolávací návěsti</translation>
    </message>
    <message>
        <source>Limit time</source>
        <translation>Mezní doba</translation>
    </message>
    <message>
        <source>Line block and crossings on the line</source>
        <translation>Traťové zabezpečení a přejezdy na trati</translation>
    </message>
    <message>
        <source>Lock the points</source>
        <translation>Nouzový závěr výhybky</translation>
    </message>
    <message>
        <source>Lock the signal at stop</source>
        <translation>Zamknutí návěstidla v poloze Stůj</translation>
    </message>
    <message>
        <source>Mains supply</source>
        <translation>Základní napájení</translation>
    </message>
    <message>
        <source>Many faults</source>
        <translation>Mnoho poruch</translation>
    </message>
    <message>
        <source>Mark the section for emergency release</source>
        <translation>Označení úseku k nouzovému uvolnění závěru</translation>
    </message>
    <message>
        <source>Mechanical crossing {detail} in section {element} is not detected locked</source>
        <translation>Mechanický přejezd {detail} v úseku {element} nemá dohled uzamčení</translation>
    </message>
    <message>
        <source>Mechanical crossing {detail} is not detected locked</source>
        <translation>Mechanický přejezd {detail} nemá dohled uzamčení</translation>
    </message>
    <message>
        <source>Move this route one place up the command stack</source>
        <translation>Přesun této cesty v zásobníku povelů o místo dopředu</translation>
    </message>
    <message>
        <source>Needless Stůj</source>
        <translation>Zbytečné Stůj</translation>
    </message>
    <message>
        <source>No call awaits that answer</source>
        <translation>Na tuto odpověď žádný hovor nečeká</translation>
    </message>
    <message>
        <source>No command of this desk awaits confirmation</source>
        <translation>Žádný povel tohoto pracoviště nečeká na potvrzení</translation>
    </message>
    <message>
        <source>No faults</source>
        <translation>Bez poruch</translation>
    </message>
    <message>
        <source>No route is locked behind {element}</source>
        <translation>Za {element} není závěr cesty</translation>
    </message>
    <message>
        <source>No route is set from {element}</source>
        <translation>Od {element} není postavena cesta</translation>
    </message>
    <message>
        <source>No such route leads from {element} to {detail}</source>
        <translation>Od {element} na {detail} taková cesta nevede</translation>
    </message>
    <message>
        <source>No transmitter command has come in time</source>
        <translation>Nevidomý o Volno nepožádal</translation>
    </message>
    <message>
        <source>Nobody answers at this address</source>
        <translation>Na této adrese nikdo neodpovídá</translation>
    </message>
    <message>
        <source>Nobody has asked for the direction of the line to {element}</source>
        <translation>O traťový souhlas (směr {element}) nikdo nežádá</translation>
    </message>
    <message>
        <source>Note on {element}: {detail}</source>
        <translation>Štítek na {element}: {detail}</translation>
    </message>
    <message>
        <source>Open STAV? to see the causes and what ends each.</source>
        <translation>Výpis STAV? uvádí příčiny a co je ukončí.</translation>
    </message>
    <message>
        <source>PN at {element} has been put out</source>
        <translation>Přivolávací návěst na {element} byla zhasnuta</translation>
    </message>
    <message>
        <source>Passenger information</source>
        <translation>Informování cestujících</translation>
    </message>
    <message>
        <source>Passenger information at {element} has failed</source>
        <translation>Porucha informování cestujících na {element}</translation>
    </message>
    <message>
        <source>Passenger information has failed</source>
        <translation>Porucha informování cestujících</translation>
    </message>
    <message>
        <source>Passengers still have time to walk over {element}</source>
        <translation>Cestujícím ještě běží doba chůze přes {element}</translation>
    </message>
    <message>
        <source>Points are not detected</source>
        <translation>Ztráta dohledu výhybky</translation>
    </message>
    <message>
        <source>Points detection</source>
        <translation>Dohled výhybek</translation>
    </message>
    <message>
        <source>Points {element} are locked by ZAV</source>
        <translation>Výhybka {element} má nouzový závěr (ZAV)</translation>
    </message>
    <message>
        <source>Points {element} are locked in the route from {detail}</source>
        <translation>Výhybka {element} je pod závěrem cesty od {detail}</translation>
    </message>
    <message>
        <source>Points {element} are not at {detail}</source>
        <translation>Výhybka {element} není v poloze {detail}</translation>
    </message>
    <message>
        <source>Points {element} are not detected</source>
        <translation>Výhybka {element} má ztrátu dohledu</translation>
    </message>
    <message>
        <source>Points {element} are not locked</source>
        <translation>Výhybka {element} není pod závěrem</translation>
    </message>
    <message>
        <source>Points {element} lie in occupied section {detail}</source>
        <translation>Výhybka {element} leží v obsazeném úseku {detail}</translation>
    </message>
    <message>
        <source>Possession of {element}: {detail}</source>
        <translation>Výluka {element}: {detail}</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Postup obsluhy</translation>
    </message>
    <message>
        <source>Put the signal to stop</source>
        <translation>Přestavení návěstidla na Stůj</translation>
    </message>
    <message>
        <source>Queue the routes that follow in the command stack</source>
        <translation>Volba do zásobníku povelů</translation>
    </message>
    <message>
        <source>Quiet</source>
        <translation>Slabý</translation>
    </message>
    <message>
        <source>RC has stopped, because section {element} turned occupied</source>
        <translation>RC se zastavilo, protože se obsadil úsek {element}</translation>
    </message>
    <message>
        <source>Release the emergency locks</source>
        <translation>Rušení nouzových závěrů</translation>
    </message>
    <message>
        <source>Release this and the marked sections</source>
        <translation>Nouzové uvolnění závěru tohoto a označených úseků</translation>
    </message>
    <message>
        <source>Remove the last route from the command stack</source>
        <translation>Odebrání poslední cesty ze zásobníku povelů</translation>
    </message>
    <message>
        <source>Remove this route from the command stack</source>
        <translation>Odebrání této cesty ze zásobníku povelů</translation>
    </message>
    <message>
        <source>Report it before the battery runs out.</source>
        <translation>Ohlaste poruchu dřív, než se vybije baterie.</translation>
    </message>
    <message>
        <source>Requested by the platform button</source>
        <translation>Vyžádáno tlačítkem na nástupišti</translation>
    </message>
    <message>
        <source>Requested for a departure</source>
        <translation>Vyžádáno pro odjezd</translation>
    </message>
    <message>
        <source>Restored from a backup: what was done after {detail} is missing</source>
        <translation>Obnoveno ze zálohy: chybí, co bylo provedeno po {detail}</translation>
    </message>
    <message>
        <source>Return a track to control</source>
        <translation>Zrušení vyloučení koleje z ovládání</translation>
    </message>
    <message>
        <source>Route release</source>
        <translation>Rušení cesty</translation>
    </message>
    <message>
        <source>Safety</source>
        <translation>Bezpečnost</translation>
    </message>
    <message>
        <source>Section {detail} has turned occupied ahead of the train</source>
        <translation>Úsek {detail} se obsadil před vlakem</translation>
    </message>
    <message>
        <source>Section {element} is locked in the route from {detail}</source>
        <translation>Úsek {element} je pod závěrem cesty od {detail}</translation>
    </message>
    <message>
        <source>Section {element} is not free</source>
        <translation>Úsek {element} není volný</translation>
    </message>
    <message>
        <source>Section {element} is not locked</source>
        <translation>Úsek {element} není pod závěrem</translation>
    </message>
    <message>
        <source>Section {element} is occupied</source>
        <translation>Úsek {element} je obsazen</translation>
    </message>
    <message>
        <source>Set a shunting route</source>
        <translation>Stavění posunové cesty</translation>
    </message>
    <message>
        <source>Set a train route</source>
        <translation>Stavění vlakové cesty</translation>
    </message>
    <message>
        <source>Set an emergency shunting route</source>
        <translation>Stavění nouzové posunové cesty</translation>
    </message>
    <message>
        <source>Set the routes that follow directly</source>
        <translation>Přímá volba cest</translation>
    </message>
    <message>
        <source>Shunting route from {element}</source>
        <translation>Posunová cesta od {element}</translation>
    </message>
    <message>
        <source>Signal delay</source>
        <translation>Zpoždění návěsti</translation>
    </message>
    <message>
        <source>Signal lamps</source>
        <translation>Svítilny návěstidel</translation>
    </message>
    <message>
        <source>Signal {element} is dark</source>
        <translation>Návěstidlo {element} je zhaslé</translation>
    </message>
    <message>
        <source>Signal {element} is locked at stop</source>
        <translation>Návěstidlo {element} je zamknuto v poloze Stůj</translation>
    </message>
    <message>
        <source>Signal {element} is not at stop</source>
        <translation>Návěstidlo {element} není v poloze Stůj</translation>
    </message>
    <message>
        <source>Simulation speed {detail}×</source>
        <translation>Rychlost simulace {detail}×</translation>
    </message>
    <message>
        <source>Something that was in force may be missing</source>
        <translation>Může chybět něco, co bylo v platnosti</translation>
    </message>
    <message>
        <source>Sound sources</source>
        <translation>Zdroje zvuku</translation>
    </message>
    <message>
        <source>Stop all movements that it could meet, and speak to the driver.</source>
        <translation>Zastavte všechny ohrožené jízdy a spojte se se strojvedoucím.</translation>
    </message>
    <message>
        <source>Stop the train by radio, and find out what is on the track.</source>
        <translation>Zastavte vlak rádiem a zjistěte, co je v koleji.</translation>
    </message>
    <message>
        <source>Stůj has been given for more than {detail} minutes</source>
        <translation>Stůj je dáváno déle než {detail} min</translation>
    </message>
    <message>
        <source>Stůj postponed</source>
        <translation>Odklad Stůj</translation>
    </message>
    <message>
        <source>Take back the mark for emergency release</source>
        <translation>Zrušení označení k nouzovému uvolnění závěru</translation>
    </message>
    <message>
        <source>Take control of the station at this desk</source>
        <translation>Převzetí obsluhy stanice na toto pracoviště</translation>
    </message>
    <message>
        <source>The area of {element} is not detected free</source>
        <translation>Není zjištěna volnost prostoru {element}</translation>
    </message>
    <message>
        <source>The backend does not know this key</source>
        <translation>Server stavědla tento klíč nezná</translation>
    </message>
    <message>
        <source>The backend has no room for another desk</source>
        <translation>Server stavědla už další pracoviště nepřijme</translation>
    </message>
    <message>
        <source>The backend has started</source>
        <translation>Server stavědla spuštěn</translation>
    </message>
    <message>
        <source>The backend has stopped</source>
        <translation>Server stavědla zastaven</translation>
    </message>
    <message>
        <source>The backend has stopped answering</source>
        <translation>Server stavědla přestal odpovídat</translation>
    </message>
    <message>
        <source>The backend speaks another version of the protocol</source>
        <translation>Server stavědla používá jinou verzi protokolu</translation>
    </message>
    <message>
        <source>The barriers are not fully up</source>
        <translation>Závory nejsou v horní koncové poloze</translation>
    </message>
    <message>
        <source>The calling-on aspect is commanded at {element}</source>
        <translation>Na {element} je navolena přivolávací návěst</translation>
    </message>
    <message>
        <source>The calling-on aspect is not lit at {element}</source>
        <translation>Na {element} nesvítí přivolávací návěst</translation>
    </message>
    <message>
        <source>The calling-on aspect was given at {element}</source>
        <translation>Na {element} byla dávána přivolávací návěst</translation>
    </message>
    <message>
        <source>The command stack is empty</source>
        <translation>Zásobník povelů je prázdný</translation>
    </message>
    <message>
        <source>The command stack is full</source>
        <translation>Zásobník povelů je plný</translation>
    </message>
    <message>
        <source>The command stack no longer has that route in that place</source>
        <translation>Tato cesta už v zásobníku povelů na tomto místě není</translation>
    </message>
    <message>
        <source>The command was held up on its way, and has not been carried out</source>
        <translation>Povel se cestou zdržel a nebyl proveden</translation>
    </message>
    <message>
        <source>The controlling desk has gone</source>
        <translation>Ovládající pracoviště se odpojilo</translation>
    </message>
    <message>
        <source>The controlling desk is back</source>
        <translation>Ovládající pracoviště je opět připojeno</translation>
    </message>
    <message>
        <source>The date has followed the computer&apos;s clock by {detail}</source>
        <translation>Datum se podle hodin počítače posunulo o {detail}</translation>
    </message>
    <message>
        <source>The desk connects again by itself.</source>
        <translation>Pracoviště se znovu připojí samo.</translation>
    </message>
    <message>
        <source>The emergency opening of {element} has been ended</source>
        <translation>Nouzové otevření {element} bylo ukončeno</translation>
    </message>
    <message>
        <source>The fault of {element} was unreported for {seconds} s</source>
        <translation>Porucha {element} nebyla ohlášena {seconds} s</translation>
    </message>
    <message>
        <source>The interlocking has failed</source>
        <translation>Porucha staničního zabezpečovacího zařízení</translation>
    </message>
    <message>
        <source>The journal cannot be written</source>
        <translation>Do archivu událostí nelze zapisovat</translation>
    </message>
    <message>
        <source>The journal says why. Check UZ, possessions and locks, and give again what is missing.</source>
        <translation>Příčina je v archivu. Zkontrolujte UZ, výluky a závěry a chybějící zadejte znovu.</translation>
    </message>
    <message>
        <source>The line block has failed</source>
        <translation>Porucha traťového zabezpečovacího zařízení</translation>
    </message>
    <message>
        <source>The line block to {element} has failed</source>
        <translation>Traťové zabezpečovací zařízení je v poruše (směr {element})</translation>
    </message>
    <message>
        <source>The line to {element} is not free</source>
        <translation>Trať (směr {element}) není volná</translation>
    </message>
    <message>
        <source>The link to the field is lost</source>
        <translation>Ztráta spojení s venkovními prvky</translation>
    </message>
    <message>
        <source>The mains supply has failed</source>
        <translation>Výpadek napájení ze sítě</translation>
    </message>
    <message>
        <source>The message was refused: {detail}</source>
        <translation>Zpráva byla odmítnuta: {detail}</translation>
    </message>
    <message>
        <source>The movement that has run onto {element} may not have stopped</source>
        <translation>Vozidla, která vjela na {element}, se ještě mohou pohybovat</translation>
    </message>
    <message>
        <source>The operator&apos;s role does not allow this</source>
        <translation>Obsluhující k tomu nemá oprávnění</translation>
    </message>
    <message>
        <source>The record has a gap: what was done after {detail} is missing</source>
        <translation>V archivu je mezera: chybí, co bylo provedeno po {detail}</translation>
    </message>
    <message>
        <source>The route from {element} does not lead to the booked track</source>
        <translation>Cesta od {element} nevede na pravidelnou kolej</translation>
    </message>
    <message>
        <source>The route from {element} leads into a possession</source>
        <translation>Cesta od {element} vede do výluky</translation>
    </message>
    <message>
        <source>The route from {element} leads onto the wrong line</source>
        <translation>Cesta od {element} vede na nesprávnou trať</translation>
    </message>
    <message>
        <source>The route from {element} to {detail} is locked</source>
        <translation>Cesta od {element} na {detail} je pod závěrem</translation>
    </message>
    <message>
        <source>The shift or the exercise is over</source>
        <translation>Směna nebo cvičení už skončily</translation>
    </message>
    <message>
        <source>The signal delay for {element} has not run out</source>
        <translation>Neuplynula doba zpoždění návěsti pro {element}</translation>
    </message>
    <message>
        <source>The signal is dark</source>
        <translation>Návěstidlo je zhaslé</translation>
    </message>
    <message>
        <source>The simulation was rewound</source>
        <translation>Simulace byla vrácena zpět</translation>
    </message>
    <message>
        <source>The station file has changed: {detail}</source>
        <translation>Soubor stanice se změnil: {detail}</translation>
    </message>
    <message>
        <source>The station has no {element}</source>
        <translation>Ve stanici není prvek {element}</translation>
    </message>
    <message>
        <source>The station is not simulated</source>
        <translation>Stanice není simulovaná</translation>
    </message>
    <message>
        <source>The unmet conditions have changed; read them again</source>
        <translation>Nesplněné podmínky se změnily; přečtěte je znovu</translation>
    </message>
    <message>
        <source>There is no command {detail} for {element}</source>
        <translation>Povel {detail} nelze pro {element} zadat</translation>
    </message>
    <message>
        <source>There is no link to the interlocking</source>
        <translation>Není spojení se stavědlem</translation>
    </message>
    <message>
        <source>There is no room for train {element} on {detail}</source>
        <translation>Vlak {element} se na {detail} nevejde</translation>
    </message>
    <message>
        <source>There is no train number on {element}</source>
        <translation>Na {element} není žádné číslo vlaku</translation>
    </message>
    <message>
        <source>There is no train {element}</source>
        <translation>Vlak {element} neexistuje</translation>
    </message>
    <message>
        <source>There is something to do now</source>
        <translation>Právě teď máte úkol</translation>
    </message>
    <message>
        <source>This desk does not control the station</source>
        <translation>Toto pracoviště stanici neovládá</translation>
    </message>
    <message>
        <source>This is not the server that the key was made for</source>
        <translation>Klíč byl vydán pro jiný server</translation>
    </message>
    <message>
        <source>Throw occupied points to minus</source>
        <translation>Nouzové přestavení obsazené výhybky do polohy minus</translation>
    </message>
    <message>
        <source>Throw occupied points to plus</source>
        <translation>Nouzové přestavení obsazené výhybky do polohy plus</translation>
    </message>
    <message>
        <source>Throw them again, and call the maintainer if that does not help.</source>
        <translation>Přestavte ji znovu; nepomůže-li to, volejte udržujícího.</translation>
    </message>
    <message>
        <source>Throw to minus</source>
        <translation>Přestavení do polohy minus</translation>
    </message>
    <message>
        <source>Throw to plus</source>
        <translation>Přestavení do polohy plus</translation>
    </message>
    <message>
        <source>Time to acknowledge</source>
        <translation>Doba do potvrzení hlášení</translation>
    </message>
    <message>
        <source>Time to stop</source>
        <translation>Doba na zastavení</translation>
    </message>
    <message>
        <source>Track detection</source>
        <translation>Zjišťování volnosti úseků</translation>
    </message>
    <message>
        <source>Track {detail} of {element} is in annulment</source>
        <translation>Kolej {detail} na {element} je v anulaci</translation>
    </message>
    <message>
        <source>Track {detail} of {element} is under VOP</source>
        <translation>Kolej {detail} je z ovládání {element} vyloučena (VOP)</translation>
    </message>
    <message>
        <source>Track {detail} of {element} needs a direction, L or S</source>
        <translation>Pro kolej {detail} na {element} je nutno zadat směr L nebo S</translation>
    </message>
    <message>
        <source>Train route from {element} with its approach occupied</source>
        <translation>Vlaková cesta od {element} při obsazeném přibližovacím úseku</translation>
    </message>
    <message>
        <source>Train {detail} has passed the signal at stop</source>
        <translation>Vlak {detail} projel návěst Stůj</translation>
    </message>
    <message>
        <source>Train {element} has had an accident, and cannot move</source>
        <translation>Vlak {element} měl nehodu a nemůže jet</translation>
    </message>
    <message>
        <source>Train {element} is longer than {detail}</source>
        <translation>Vlak {element} je delší než {detail}</translation>
    </message>
    <message>
        <source>Train {element} is moving</source>
        <translation>Vlak {element} je v pohybu</translation>
    </message>
    <message>
        <source>Train {element} is running already</source>
        <translation>Vlak {element} už jede</translation>
    </message>
    <message>
        <source>Train {element} is running towards {detail}</source>
        <translation>Vlak {element} jede směrem k {detail}</translation>
    </message>
    <message>
        <source>Train {element} would be in the way of another, or has no track yet</source>
        <translation>Vlak {element} by překážel jinému vlaku, nebo ještě nemá určenou kolej</translation>
    </message>
    <message>
        <source>Train {element} would be shorter than 5 m, or over 1,000 m</source>
        <translation>Vlak {element} by byl kratší než 5 m, nebo delší než 1 000 m</translation>
    </message>
    <message>
        <source>Train {train} collided, or met another, on {element}</source>
        <translation>Vlak {train} se na {element} srazil nebo setkal s jiným</translation>
    </message>
    <message>
        <source>Train {train} derailed at {element}</source>
        <translation>Vlak {train} vykolejil na {element}</translation>
    </message>
    <message>
        <source>Train {train} had to stop on {element}, which is too short for it</source>
        <translation>Vlak {train} musel zastavit na koleji {element}, která je pro něj krátká</translation>
    </message>
    <message>
        <source>Train {train} has collided, or met another, on {element}</source>
        <translation>Vlak {train} se srazil nebo setkal s jiným na {element}</translation>
    </message>
    <message>
        <source>Train {train} has derailed at {element}</source>
        <translation>Vlak {train} vykolejil na {element}</translation>
    </message>
    <message>
        <source>Train {train} has reached {element} after too short a Stůj</source>
        <translation>Vlak {train} dojel k {element} po příliš krátké výstraze</translation>
    </message>
    <message>
        <source>Train {train} has run through points {element}</source>
        <translation>Vlak {train} rozřízl výhybku {element}</translation>
    </message>
    <message>
        <source>Train {train} ran over {element} with no Stůj given</source>
        <translation>Vlak {train} projel přes {element} bez výstrahy</translation>
    </message>
    <message>
        <source>Train {train} ran through points {element}</source>
        <translation>Vlak {train} rozřízl výhybku {element}</translation>
    </message>
    <message>
        <source>Train {train} reached {element} after too short a Stůj</source>
        <translation>Vlak {train} dojel k {element} po příliš krátké výstraze</translation>
    </message>
    <message>
        <source>Train {train} was kept waiting for {seconds} s</source>
        <translation>Vlak {train} byl zdržen o {seconds} s</translation>
    </message>
    <message>
        <source>Train {train} was ordered past {element}, where a route could have been set</source>
        <translation>Vlak {train} jel kolem {element} na rozkaz, ačkoli šlo postavit cestu</translation>
    </message>
    <message>
        <source>Train {train} was sent into the possession of {element}</source>
        <translation>Vlak {train} vjel do výluky: {element}</translation>
    </message>
    <message>
        <source>Train {train} was sent over {element} with no order Op</source>
        <translation>Vlak {train} byl vypraven přes {element} bez rozkazu Op</translation>
    </message>
    <message>
        <source>Train {train} was sent to {element} instead of {detail}</source>
        <translation>Vlak {train} byl vypraven směr {element} místo směru {detail}</translation>
    </message>
    <message>
        <source>Train {train} was sent to {element}, which had not accepted it</source>
        <translation>Vlak {train} byl vypraven bez přijetí (směr {element})</translation>
    </message>
    <message>
        <source>Train {train} was taken to track {element} instead of {detail}</source>
        <translation>Vlak {train} vjel na kolej {element} místo na kolej {detail}</translation>
    </message>
    <message>
        <source>Trains {element} and {detail} do not stand next to each other</source>
        <translation>Vlaky {element} a {detail} nestojí u sebe</translation>
    </message>
    <message>
        <source>Transmitter receivers</source>
        <translation>Přijímače povelů z vysílače nevidomého</translation>
    </message>
    <message>
        <source>Under test from the local control box</source>
        <translation>Zkouška ze skříňky místní obsluhy</translation>
    </message>
    <message>
        <source>Unlock the points</source>
        <translation>Zrušení nouzového závěru výhybky</translation>
    </message>
    <message>
        <source>Unlock the signal</source>
        <translation>Odemknutí návěstidla</translation>
    </message>
    <message>
        <source>Walking time</source>
        <translation>Doba chůze</translation>
    </message>
    <message>
        <source>Warn the drivers who have passed their signal, and have the crossing cleared.</source>
        <translation>Varujte strojvedoucí, kteří již minuli návěstidlo, a nechte překážku odstranit.</translation>
    </message>
    <message>
        <source>Way kept after PN</source>
        <translation>Ochrana jízdy na PN</translation>
    </message>
    <message>
        <source>Withdraw or turn down the request for the line direction</source>
        <translation>Zrušení nebo odmítnutí žádosti o traťový souhlas</translation>
    </message>
    <message>
        <source>Write or remove a note</source>
        <translation>Zápis nebo zrušení štítku</translation>
    </message>
    <message>
        <source>Written order Op: approach with caution</source>
        <translation>Písemný rozkaz Op: jízda se zvýšenou opatrností</translation>
    </message>
    <message>
        <source>Written order V: pass this signal at stop</source>
        <translation>Písemný rozkaz V: jízda kolem návěstidla v poloze Stůj</translation>
    </message>
    <message>
        <source>You have put {element} to stop, so the train is yours</source>
        <translation>Návěstidlo {element} jste přestavili na Stůj, cesty pro vlak proto stavíte sami</translation>
    </message>
    <message>
        <source>ZUZ</source>
        <translation>ZUZ</translation>
    </message>
    <message>
        <source>ZUZ has not been given since the emergency shunting route</source>
        <translation>Po nouzové posunové cestě nebyl zadán povel ZUZ</translation>
    </message>
    <message>
        <source>equipment failed when the train could no longer be stopped</source>
        <translation>zařízení selhalo, když už vlak nešlo zastavit</translation>
    </message>
    <message>
        <source>its repair, or automatic opening</source>
        <translation>odstranění poruchy nebo samočinné otevření</translation>
    </message>
    <message>
        <source>its return to that position, or VOP</source>
        <translation>návrat do této polohy nebo VOP</translation>
    </message>
    <message>
        <source>no signal had allowed the movement</source>
        <translation>jízdu nedovolilo žádné návěstidlo</translation>
    </message>
    <message>
        <source>pulling out its button</source>
        <translation>povytažení jejího tlačítka</translation>
    </message>
    <message>
        <source>pulling out the button Uzavření</source>
        <translation>vytažení tlačítka Uzavření</translation>
    </message>
    <message>
        <source>the battery was flat (TS 3.21)</source>
        <translation>baterie byla vybitá (TS 3.21)</translation>
    </message>
    <message>
        <source>the crossing opened after t_ks (TS 3.7)</source>
        <translation>přechod se otevřel po t_ks (TS 3.7)</translation>
    </message>
    <message>
        <source>the crossing was opened on the emergency panel (DNO)</source>
        <translation>přechod byl otevřen z desky nouzových obsluh (DNO)</translation>
    </message>
    <message>
        <source>the field gave the indications of a safe run</source>
        <translation>kolejiště hlásilo totéž co při bezpečné jízdě</translation>
    </message>
    <message>
        <source>the limit time ran out (TS 3.6)</source>
        <translation>uplynula mezní doba (TS 3.6)</translation>
    </message>
    <message>
        <source>the operator confirmed a list that named this danger</source>
        <translation>obsluha potvrdila výpis, který toto nebezpečí uváděl</translation>
    </message>
    <message>
        <source>the passage or NUP</source>
        <translation>průjezd nebo NUP</translation>
    </message>
    <message>
        <source>the passage, or NUP once the approach is free</source>
        <translation>průjezd, při volném přibližovacím úseku též NUP</translation>
    </message>
    <message>
        <source>the passage, the route&apos;s release, or NUP after a passage in doubt</source>
        <translation>průjezd, zrušení cesty, po nejistém průjezdu též NUP</translation>
    </message>
    <message>
        <source>the passage, the route&apos;s release, or NUP with the approach free or a passage in doubt</source>
        <translation>průjezd, zrušení cesty, při volném přibližovacím úseku nebo po nejistém průjezdu též NUP</translation>
    </message>
    <message>
        <source>the passage with the approach free, or ZUZ or NUP once the aspect is out</source>
        <translation>průjezd s uvolněním přibližovacího úseku, po zhasnutí návěsti též ZUZ nebo NUP</translation>
    </message>
    <message>
        <source>A call about {detail} had a wrong train, place or time</source>
        <translation>V hovoru ({detail}) zazněl nesprávný vlak, místo nebo čas</translation>
    </message>
    <message>
        <source>A call about {detail} was left unanswered</source>
        <translation>Hovor ({detail}) zůstal bez odpovědi</translation>
    </message>
    <message>
        <source>A few faults</source>
        <translation>Několik poruch</translation>
    </message>
    <message>
        <source>Train {element} is elsewhere, on {detail}</source>
        <translation>Vlak {element} je jinde, na {detail}</translation>
    </message>
    <message>
        <source>Train {element} is not here yet</source>
        <translation>Vlak {element} tu ještě není</translation>
    </message>
    <message>
        <source>the passage, its time or NUP</source>
        <translation>průjezd, uplynutí doby nebo NUP</translation>
    </message>
    <message>
        <source>the section coming free, or VOP</source>
        <translation>uvolnění úseku nebo VOP</translation>
    </message>
    <message>
        <source>the shunting crew guards this track (TS 2.4)</source>
        <translation>tuto kolej střeží posunová četa (TS 2.4)</translation>
    </message>
    <message>
        <source>the test&apos;s time</source>
        <translation>uplynutí doby zkoušky</translation>
    </message>
    <message>
        <source>their reaching the top</source>
        <translation>jejich úplné zvednutí</translation>
    </message>
    <message>
        <source>{detail}</source>
        <translation>{detail}</translation>
    </message>
    <message>
        <source>{detail} at {element} is for the dispatcher to give</source>
        <translation>Povel {detail} u {element} musí zadat výpravčí</translation>
    </message>
    <message>
        <source>{detail} at {element} still awaits confirmation</source>
        <translation>Povel {detail} na {element} dosud čeká na potvrzení</translation>
    </message>
    <message>
        <source>{detail} at {element} was confirmed before the signal delay ran out</source>
        <translation>Povel {detail} na {element} byl potvrzen před uplynutím zpoždění návěsti</translation>
    </message>
    <message>
        <source>{detail} at {element} was neither confirmed nor aborted</source>
        <translation>Povel {detail} na {element} nebyl potvrzen ani přerušen</translation>
    </message>
    <message>
        <source>{detail} at {element} was refused</source>
        <translation>Povel {detail} na {element} byl odmítnut</translation>
    </message>
    <message>
        <source>{detail} at {element} with train {train} coming</source>
        <translation>{detail} na {element}, ačkoli se blížil vlak {train}</translation>
    </message>
    <message>
        <source>{detail} controls the station, and must first give it up by MP</source>
        <translation>Stanici ovládá {detail} a musí ji nejdřív předat povelem MP</translation>
    </message>
    <message>
        <source>{detail} entries were lost while the journal could not be written</source>
        <translation>Ztracené záznamy z doby, kdy nešlo zapisovat do archivu: {detail}</translation>
    </message>
    <message>
        <source>{detail} was confirmed with train {train} on {element}</source>
        <translation>Povel {detail} byl potvrzen, ačkoli na {element} byl vlak {train}</translation>
    </message>
    <message>
        <source>{element} does not cross a track {detail}</source>
        <translation>{element} nevede přes kolej {detail}</translation>
    </message>
    <message>
        <source>{element} gave Stůj for {seconds} s with no train moving</source>
        <translation>{element} dával Stůj {seconds} s, aniž cokoli jelo</translation>
    </message>
    <message>
        <source>{element} gave Volno with train {train} near</source>
        <translation>{element} dával Volno, když se blížil vlak {train}</translation>
    </message>
    <message>
        <source>{element} has a cause of Stůj</source>
        <translation>Na {element} trvá příčina Stůj</translation>
    </message>
    <message>
        <source>{element} has a cause of Stůj on track {detail}</source>
        <translation>Na {element} trvá příčina Stůj pro kolej {detail}</translation>
    </message>
    <message>
        <source>{element} has an emergency lock, which only RNZ releases</source>
        <translation>{element} má nouzový závěr, který zruší jen RNZ</translation>
    </message>
    <message>
        <source>{element} has given Volno with train {train} near</source>
        <translation>{element} dával Volno, když se blížil vlak {train}</translation>
    </message>
    <message>
        <source>{element} has not given Stůj for its whole warning time</source>
        <translation>{element} nedává Stůj po celou přibližovací dobu</translation>
    </message>
    <message>
        <source>{element} has not given the line direction</source>
        <translation>Není udělen traťový souhlas (směr {element})</translation>
    </message>
    <message>
        <source>{element} is being released</source>
        <translation>Závěr {element} se ruší</translation>
    </message>
    <message>
        <source>{element} is in that state already</source>
        <translation>{element} už v tomto stavu je</translation>
    </message>
    <message>
        <source>{element} is in the fault state</source>
        <translation>{element} je v poruchovém stavu</translation>
    </message>
    <message>
        <source>{element} is kept for the movement on PN from {detail}</source>
        <translation>{element}: vyhrazeno pro jízdu na PN od {detail}</translation>
    </message>
    <message>
        <source>{element} is not equipped for this</source>
        <translation>{element} k tomu nemá vybavení</translation>
    </message>
    <message>
        <source>{element} is not in its protecting position</source>
        <translation>{element} není v odvratné poloze</translation>
    </message>
    <message>
        <source>{element} is still in use for another route</source>
        <translation>{element} je ještě pod závěrem jiné cesty</translation>
    </message>
    <message>
        <source>{element} is under emergency opening</source>
        <translation>Na {element} trvá nouzové otevření</translation>
    </message>
    <message>
        <source>{element} was not given the clearance of train {train}</source>
        <translation>Stanice {element} nedostala odhlášku za vlakem {train}</translation>
    </message>
    <message>
        <source>{element} was not told the expected departure of train {train}</source>
        <translation>Stanici {element} nebyl ohlášen předvídaný odjezd vlaku {train}</translation>
    </message>
    <message>
        <source>{element} was opened from the panel with train {train} coming</source>
        <translation>Nouzové otevření {element} z desky, ačkoli se blížil vlak {train}</translation>
    </message>
    <message>
        <source>{element} was put to stop too late for train {train}</source>
        <translation>Návěstidlo {element} bylo přestaveno na Stůj těsně před vlakem {train}</translation>
    </message>
</context>
</TS>
