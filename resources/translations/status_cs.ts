<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name></name>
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
        <source>Approach time has run</source>
        <translation>Přibližovací doba uplynula</translation>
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
        <source>Ended by {advice}.</source>
        <translation>Ukončí ji {advice}.</translation>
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
        <source>Announcement of the siding</source>
        <translation>Hlášení o vlečce</translation>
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
        <source>State</source>
        <translation>Stav</translation>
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
        <source>Train</source>
        <translation>Vlak</translation>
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
        <source>Route</source>
        <translation>Cesta</translation>
    </message>
    <message>
        <source>Locked by ZAM</source>
        <translation>Zamknuto (ZAM)</translation>
    </message>
    <message>
        <source>Why it is at stop</source>
        <translation>Proč je na Stůj</translation>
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
        <source>We ask for the direction</source>
        <translation>Žádáme o souhlas</translation>
    </message>
    <message>
        <source>The neighbour asks for it</source>
        <translation>O souhlas žádá soused</translation>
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
        <source>free</source>
        <translation>volný</translation>
    </message>
    <message>
        <source>occupied</source>
        <translation>obsazený</translation>
    </message>
    <message>
        <source>not locked</source>
        <translation>bez závěru</translation>
    </message>
    <message>
        <source>train route</source>
        <translation>vlaková cesta</translation>
    </message>
    <message>
        <source>shunting route</source>
        <translation>posunová cesta</translation>
    </message>
    <message>
        <source>emergency lock</source>
        <translation>nouzový závěr</translation>
    </message>
    <message>
        <source>plus (+)</source>
        <translation>plus (+)</translation>
    </message>
    <message>
        <source>minus (−)</source>
        <translation>minus (−)</translation>
    </message>
    <message>
        <source>being thrown</source>
        <translation>přestavuje se</translation>
    </message>
    <message>
        <source>not detected</source>
        <translation>ztráta dohledu</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>Stůj</translation>
    </message>
    <message>
        <source>proceed</source>
        <translation>dovolující jízdu vlaku</translation>
    </message>
    <message>
        <source>shunting allowed</source>
        <translation>Posun dovolen</translation>
    </message>
    <message>
        <source>calling-on</source>
        <translation>Přivolávací návěst</translation>
    </message>
    <message>
        <source>crossing open</source>
        <translation>Otevřený přejezd</translation>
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
        <source>L (to the right)</source>
        <translation>L (lichý, doprava)</translation>
    </message>
    <message>
        <source>S (to the left)</source>
        <translation>S (sudý, doleva)</translation>
    </message>
    <message>
        <source>none given</source>
        <translation>není dáván</translation>
    </message>
    <message>
        <source>degraded state</source>
        <translation>nouzový stav</translation>
    </message>
    <message>
        <source>fault state</source>
        <translation>poruchový stav</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>neprobíhá</translation>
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
        <source>up</source>
        <translation>zvednuté</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>v pohybu</translation>
    </message>
    <message>
        <source>down</source>
        <translation>sklopené</translation>
    </message>
    <message>
        <source>mains</source>
        <translation>ze sítě</translation>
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
        <source>lamp</source>
        <translation>světlo</translation>
    </message>
    <message>
        <source>sound source</source>
        <translation>zdroj zvuku</translation>
    </message>
    <message>
        <source>transmitter&apos;s receiver</source>
        <translation>přijímač povelů pro nevidomé</translation>
    </message>
    <message>
        <source>passenger information</source>
        <translation>informování cestujících</translation>
    </message>
    <message>
        <source>barriers</source>
        <translation>závory</translation>
    </message>
    <message>
        <source>positive signal</source>
        <translation>pozitivní signál</translation>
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
</TS>
