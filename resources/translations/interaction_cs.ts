<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name></name>
    <message>
        <source>No commands are taken meanwhile.</source>
        <translation>Povely zatím nelze zadávat.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Navazuje se spojení…</translation>
    </message>
    <message>
        <source>Click an item, or use ↑ ↓ and Enter. Right click or Esc closes the menu.</source>
        <translation>Klikněte na povel, nebo použijte ↑ ↓ a Enter. Pravé tlačítko nebo Esc menu zavře.</translation>
    </message>
    <message>
        <source>Type the text and press Enter. Esc leaves it as it was.</source>
        <translation>Napište text a stiskněte Enter. Esc jej ponechá beze změny.</translation>
    </message>
    <message>
        <source>This is a record and takes no commands. Click an element for its STAV?.</source>
        <translation>Toto je záznam, povely nelze zadávat. STAV? otevřete kliknutím na prvek.</translation>
    </message>
    <message>
        <source>Read the list, type asdf and press Enter; Esc aborts. The diagram still works.</source>
        <translation>Přečtěte výpis, napište asdf a stiskněte Enter; Esc povel přeruší. Reliéf lze dál obsluhovat.</translation>
    </message>
    <message>
        <source>This desk only watches. To take control, click the station&apos;s box and choose DP.</source>
        <translation>Toto pracoviště stanici jen sleduje. Obsluhu převezmete kliknutím na dopravní kancelář a povelem DP.</translation>
    </message>
    <message>
        <source>click opens the menu</source>
        <translation>kliknutím otevřete menu</translation>
    </message>
    <message>
        <source>Type the train&apos;s number or choose it with ↑ ↓, and press Enter. Esc cancels.</source>
        <translation>Napište číslo vlaku, nebo je vyberte ↑ ↓, a stiskněte Enter. Esc zadání zruší.</translation>
    </message>
    <message>
        <source>VZ: click to send the next routes to the command stack</source>
        <translation>VZ: po kliknutí půjdou další cesty do zásobníku</translation>
    </message>
    <message>
        <source>PV: click to set the next routes directly</source>
        <translation>PV: po kliknutí se další cesty budou stavět přímo</translation>
    </message>
    <message>
        <source>EZ: click to edit the command stack</source>
        <translation>EZ: kliknutím upravíte zásobník</translation>
    </message>
    <message>
        <source>click starts a train route</source>
        <translation>kliknutím zvolíte počátek vlakové cesty</translation>
    </message>
    <message>
        <source>click starts a shunting route</source>
        <translation>kliknutím zvolíte počátek posunové cesty</translation>
    </message>
    <message>
        <source>Shift+click a shunting route</source>
        <translation>Shift+klik počátek posunové cesty</translation>
    </message>
    <message>
        <source>Ctrl+click opens the menu</source>
        <translation>Ctrl+klik otevře menu</translation>
    </message>
    <message>
        <source>STUJ and UZ work from here too, by Ctrl+click.</source>
        <translation>STUJ a UZ lze zadat i odsud (Ctrl+klik).</translation>
    </message>
    <message>
        <source>This station has no routes. Click an element for its menu; F12 is the legend.</source>
        <translation>Zde se cesty nestavějí. Kliknutím na prvek otevřete jeho menu, F12 legendu.</translation>
    </message>
    <message>
        <source>To set a route, click a signal (a triangle), then the track where the route is to end. Ctrl+click opens any element&apos;s menu; F12 is the legend.</source>
        <translation>Cestu postavíte kliknutím na návěstidlo (trojúhelník) a pak na cílovou kolej. Ctrl+klik otevře menu kteréhokoli prvku, F12 legendu.</translation>
    </message>
    <message>
        <source>click to end the route on {end}</source>
        <translation>kliknutím zvolíte konec cesty na {end}</translation>
    </message>
    <message>
        <source>now click the track where the route is to end</source>
        <translation>nyní klikněte na cílovou kolej</translation>
    </message>
    <message>
        <source>Shift+click sets a via point · right click or Esc cancels</source>
        <translation>Shift+klik zadá variantní bod · pravé tlačítko nebo Esc volbu zruší</translation>
    </message>
    <message>
        <source>{command} without a route</source>
        <translation>{command} bez cesty</translation>
    </message>
    <message>
        <source>End the possession</source>
        <translation>Ukončit výluku</translation>
    </message>
    <message>
        <source>{command}, over an emergency route</source>
        <translation>{command} s nouzovou vlakovou cestou</translation>
    </message>
    <message>
        <source>{command}, with no route locked</source>
        <translation>{command} bez závěru cesty</translation>
    </message>
    <message>
        <source>Take over from the desk that has gone</source>
        <translation>Převzetí obsluhy po odpojeném pracovišti</translation>
    </message>
    <message>
        <source>Release the marked sections</source>
        <translation>Nouzové uvolnění závěru označených úseků</translation>
    </message>
</context>
<context>
    <name>Controller</name>
    <message>
        <source>A route cannot end at {element}; click a track.</source>
        <translation>Na {element} cesta končit nemůže; klikněte na kolej.</translation>
    </message>
    <message>
        <source>Edit the command stack</source>
        <translation>Editace zásobníku povelů</translation>
    </message>
    <message>
        <source>Show the element&apos;s state</source>
        <translation>Výpis stavu prvku</translation>
    </message>
    <message>
        <source>Only once the work is over and the track is clear: {work}</source>
        <translation>Jen skončila-li práce a je-li kolej sjízdná: {work}</translation>
    </message>
    <message>
        <source>Keep the possession</source>
        <translation>Výluku ponechat</translation>
    </message>
    <message>
        <source>{place}: end the possession?</source>
        <translation>{place}: ukončit výluku?</translation>
    </message>
</context>
<context>
    <name>ElementMenu</name>
    <message>
        <source>Element&apos;s menu</source>
        <translation>Menu prvku</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Povely</translation>
    </message>
    <message>
        <source>(documented)</source>
        <translation>(dokumentovaný povel)</translation>
    </message>
</context>
<context>
    <name>NoteEditor</name>
    <message>
        <source>Text of the note or possession</source>
        <translation>Text štítku nebo výluky</translation>
    </message>
    <message>
        <source>Enter saves, Esc cancels. Saving no text removes it.</source>
        <translation>Enter uloží, Esc zruší. Uložení prázdného textu zápis odstraní.</translation>
    </message>
</context>
<context>
    <name>Notices</name>
    <message>
        <source>INCIDENT: {what}</source>
        <translation>MIMOŘÁDNÁ UDÁLOST: {what}</translation>
    </message>
</context>
<context>
    <name>StackEditor</name>
    <message>
        <source>Command stack</source>
        <translation>Zásobník povelů</translation>
    </message>
    <message>
        <source>Earlier (Ctrl+↑)</source>
        <translation>Dříve (Ctrl+↑)</translation>
    </message>
    <message>
        <source>Later (Ctrl+↓)</source>
        <translation>Později (Ctrl+↓)</translation>
    </message>
    <message>
        <source>Remove (Del)</source>
        <translation>Odebrat (Del)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Zavřít (Esc)</translation>
    </message>
    <message>
        <source>The stack is not known.</source>
        <translation>Obsah zásobníku není znám.</translation>
    </message>
    <message>
        <source>The stack is empty. After VZ, the routes that you choose go into it.</source>
        <translation>Zásobník je prázdný. Po povelu VZ se do něj ukládají navolené cesty.</translation>
    </message>
    <message>
        <source>The stack is empty.</source>
        <translation>Zásobník je prázdný.</translation>
    </message>
    <message>
        <source>The first route waits: {obstacles}</source>
        <translation>První cesta čeká: {obstacles}</translation>
    </message>
</context>
<context>
    <name>TrainForm</name>
    <message>
        <source>Train</source>
        <translation>Vlak</translation>
    </message>
    <message>
        <source>Other text</source>
        <translation>Další text</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Zrušit</translation>
    </message>
    <message>
        <source>Write the order</source>
        <translation>Sepsat rozkaz</translation>
    </message>
    <message>
        <source>Enter the number</source>
        <translation>Zadat číslo</translation>
    </message>
    <message>
        <source>The list of conditions follows, for you to confirm.</source>
        <translation>Následuje výpis podmínek k potvrzení.</translation>
    </message>
    <message>
        <source>A number that is elsewhere on the diagram moves here.</source>
        <translation>Číslo, které je jinde v reliéfu, se přesune sem.</translation>
    </message>
</context>
</TS>
