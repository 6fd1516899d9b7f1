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
        <source>Note</source>
        <translation>Poznámka</translation>
    </message>
    <message>
        <source>Fault book</source>
        <translation>Záznamník poruch</translation>
    </message>
    <message>
        <source>Train log – {station}</source>
        <translation>Dopravní deník – {station}</translation>
    </message>
    <message>
        <source>{next} is the next train; {automatic} has its routes set automatically</source>
        <translation>{next} je příští vlak; {automatic} má cesty stavěné automaticky</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Kdy</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>Úkol</translation>
    </message>
    <message>
        <source>Booked track → actual track, if that is another</source>
        <translation>Pravidelná kolej → skutečná kolej, je-li jiná</translation>
    </message>
    <message>
        <source>Train log</source>
        <translation>Dopravní deník</translation>
    </message>
    <message>
        <source>TAKE OVER: {reason}</source>
        <translation>PŘEVEZMĚTE: {reason}</translation>
    </message>
    <message>
        <source>NOW</source>
        <translation>TEĎ</translation>
    </message>
    <message>
        <source>Set routes for {train} automatically</source>
        <translation>Stavět cesty pro {train} automaticky</translation>
    </message>
    <message>
        <source>Work {train} by hand</source>
        <translation>Stavět cesty pro {train} ručně</translation>
    </message>
    <message>
        <source>Set all routes automatically</source>
        <translation>Stavět všechny cesty automaticky</translation>
    </message>
    <message>
        <source>Work all trains by hand</source>
        <translation>Stavět všechny cesty ručně</translation>
    </message>
    <message>
        <source>act.</source>
        <translation>sk.</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Vlak</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Odkud</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Kam</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Kol.</translation>
    </message>
    <message>
        <source>Exp.</source>
        <translation>PO od</translation>
    </message>
    <message>
        <source>Arr.</source>
        <translation>Příj.</translation>
    </message>
    <message>
        <source>Told</source>
        <translation>PO do</translation>
    </message>
    <message>
        <source>Dep.</source>
        <translation>Odj.</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Zp.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Kde je</translation>
    </message>
    <message>
        <source>Ord.</source>
        <translation>Rozk.</translation>
    </message>
    <message>
        <source>Length in metres</source>
        <translation>Délka v metrech</translation>
    </message>
    <message>
        <source>Booked track</source>
        <translation>Pravidelná kolej</translation>
    </message>
    <message>
        <source>Actual track</source>
        <translation>Skutečná kolej</translation>
    </message>
    <message>
        <source>Departure expected or offered by the neighbour</source>
        <translation>Předvídaný odjezd nebo nabídka ze sousední stanice</translation>
    </message>
    <message>
        <source>Booked arrival</source>
        <translation>Pravidelný příjezd</translation>
    </message>
    <message>
        <source>Actual arrival</source>
        <translation>Skutečný příjezd</translation>
    </message>
    <message>
        <source>Departure told or offered to the neighbour</source>
        <translation>Předvídaný odjezd nebo nabídka do sousední stanice</translation>
    </message>
    <message>
        <source>Booked departure</source>
        <translation>Pravidelný odjezd</translation>
    </message>
    <message>
        <source>Actual departure</source>
        <translation>Skutečný odjezd</translation>
    </message>
    <message>
        <source>Delay in minutes</source>
        <translation>Zpoždění v minutách</translation>
    </message>
    <message>
        <source>Written orders</source>
        <translation>Písemné rozkazy</translation>
    </message>
    <message>
        <source>track {track} (not {booked})</source>
        <translation>kolej {track} (místo {booked})</translation>
    </message>
    <message>
        <source>{wrong}: RC if the train can still stop</source>
        <translation>{wrong}: RC, stihne-li vlak zastavit</translation>
    </message>
    <message>
        <source>{wrong}: give RC</source>
        <translation>{wrong}: zrušte ji (RC)</translation>
    </message>
    <message>
        <source>{place}: possession</source>
        <translation>{place}: výluka</translation>
    </message>
    <message>
        <source>{place}: occupied</source>
        <translation>{place}: obsazeno</translation>
    </message>
    <message>
        <source>track {track} is needed for another train</source>
        <translation>kolej {track} potřebuje jiný vlak</translation>
    </message>
    <message>
        <source>track {track} cannot be reached</source>
        <translation>na kolej {track} nelze</translation>
    </message>
    <message>
        <source>The route from {signal} leads to track {track} instead of {booked}</source>
        <translation>Cesta od {signal} vede na kolej {track} místo {booked}</translation>
    </message>
    <message>
        <source>No way ({place}: possession). End it by VYL</source>
        <translation>Není kudy ({place}: výluka). Ukončete ji povelem VYL</translation>
    </message>
    <message>
        <source>No way ({place}: possession). End it, or have the neighbour wait</source>
        <translation>Není kudy ({place}: výluka). Ukončete ji, nebo ať soused počká</translation>
    </message>
    <message>
        <source>{task}. It waits: {reason}</source>
        <translation>{task}. Zatím nelze: {reason}</translation>
    </message>
    <message>
        <source>{task}, once the train is on its way</source>
        <translation>{task}, až bude vlak na cestě</translation>
    </message>
    <message>
        <source>{task}, once you have cancelled the route from {signal}</source>
        <translation>{task}, až zrušíte cestu od {signal}</translation>
    </message>
    <message>
        <source>{task}, once the train has stopped</source>
        <translation>{task}, až vlak zastaví</translation>
    </message>
    <message>
        <source>{task}, once the train is here</source>
        <translation>{task}, až vlak přijede</translation>
    </message>
    <message>
        <source>{task}, once there is room for the train</source>
        <translation>{task}, až bude pro vlak místo</translation>
    </message>
    <message>
        <source>{task}, once {element} is free</source>
        <translation>{task}, až se uvolní {element}</translation>
    </message>
    <message>
        <source>{task}, once {element} is released</source>
        <translation>{task}, až se zruší závěr: {element}</translation>
    </message>
    <message>
        <source>{task}, once the line is free</source>
        <translation>{task}, až bude trať volná</translation>
    </message>
    <message>
        <source>{task}, once you have the line direction</source>
        <translation>{task}, až budete mít traťový souhlas</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>proj.</translation>
    </message>
    <message>
        <source>Written orders: {orders}</source>
        <translation>Písemné rozkazy: {orders}</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Zjištěno</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Prvek</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>Ohlášeno</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Odstraněno</translation>
    </message>
    <message>
        <source>What has failed</source>
        <translation>Co je v poruše</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>dosud ne</translation>
    </message>
    <message>
        <source>track {track}</source>
        <translation>kolej {track}</translation>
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
    <message>
        <source>{section}: detection has failed. Report it to the maintainer.</source>
        <translation>{section}: porucha zjišťování volnosti. Ohlaste ji udržujícímu zaměstnanci.</translation>
    </message>
    <message>
        <source>{section}: detection works again.</source>
        <translation>{section}: zjišťování volnosti je opět v činnosti.</translation>
    </message>
    <message>
        <source>{signal}: {reason}. The route stays locked.</source>
        <translation>{signal}: {reason}. Cesta zůstává pod závěrem.</translation>
    </message>
    <message>
        <source>{line} asks for the line direction: answer with UTS or OTS</source>
        <translation>{line} žádá o traťový souhlas: odpovězte UTS nebo OTS</translation>
    </message>
    <message>
        <source>{crossing}: the passage on track {track} is in doubt. See STAV?.</source>
        <translation>{crossing}: nejistý průjezd po koleji {track}. Viz STAV?.</translation>
    </message>
    <message>
        <source>{section}: it is not known whether it is free.</source>
        <translation>{section}: volnost není zjištěna.</translation>
    </message>
    <message>
        <source>{section}: occupied, with no movement near.</source>
        <translation>{section}: obsazení, ačkoli poblíž nic nejede.</translation>
    </message>
    <message>
        <source>PN is lit at {signal}.</source>
        <translation>Na {signal} svítí přivolávací návěst.</translation>
    </message>
    <message>
        <source>PN at {signal} has run out.</source>
        <translation>Přivolávací návěst na {signal} zhasla, její doba uplynula.</translation>
    </message>
    <message>
        <source>PN at {signal} is out.</source>
        <translation>Přivolávací návěst na {signal} zhasla.</translation>
    </message>
    <message>
        <source>{signal} has gone to stop: {reason}</source>
        <translation>Návěstidlo {signal} přešlo na Stůj: {reason}</translation>
    </message>
    <message>
        <source>PN at {signal} is about to run out: PPN extends it</source>
        <translation>Přivolávací návěst na {signal} brzy zhasne: prodlouží ji PPN</translation>
    </message>
    <message>
        <source>the section at points {name}</source>
        <translation>úsek u výhybky {name}</translation>
    </message>
    <message>
        <source>the section by {name}</source>
        <translation>úsek u {name}</translation>
    </message>
</context>
<context>
    <name>CallForm</name>
    <message>
        <source>Message</source>
        <translation>Zpráva</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Vlak</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Prvek</translation>
    </message>
    <message>
        <source>Neighbour</source>
        <translation>Sousední stanice</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>Odjezd</translation>
    </message>
    <message>
        <source>Say it</source>
        <translation>Ohlásit</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Zrušit</translation>
    </message>
    <message>
        <source>Call – {station}</source>
        <translation>Hovor – {station}</translation>
    </message>
    <message>
        <source>signal</source>
        <translation>návěstidlo</translation>
    </message>
    <message>
        <source>points</source>
        <translation>výhybka</translation>
    </message>
    <message>
        <source>section</source>
        <translation>úsek</translation>
    </message>
    <message>
        <source>line</source>
        <translation>trať</translation>
    </message>
    <message>
        <source>derailer</source>
        <translation>výkolejka</translation>
    </message>
    <message>
        <source>the interlocking</source>
        <translation>zabezpečovací zařízení</translation>
    </message>
    <message>
        <source>Choose the element.</source>
        <translation>Vyberte prvek.</translation>
    </message>
    <message>
        <source>Give the train&apos;s number.</source>
        <translation>Zadejte číslo vlaku.</translation>
    </message>
    <message>
        <source>Choose the neighbour.</source>
        <translation>Vyberte sousední stanici.</translation>
    </message>
    <message>
        <source>That time is long past.</source>
        <translation>Tento čas už dávno minul.</translation>
    </message>
    <message>
        <source>Give the time as H:MM.</source>
        <translation>Zadejte čas jako H:MM.</translation>
    </message>
</context>
<context>
    <name>CallList</name>
    <message>
        <source>Call… ({key})</source>
        <translation>Volat… ({key})</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Hovory</translation>
    </message>
    <message>
        <source>Calls · {count} waiting</source>
        <translation>Hovory · čeká {count}</translation>
    </message>
    <message>
        <source>train {number}</source>
        <translation>vlak {number}</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>Úkol</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Zavolat</translation>
    </message>
    <message>
        <source>void</source>
        <translation>neplatí</translation>
    </message>
    <message>
        <source>Answer…</source>
        <translation>Odpovědět…</translation>
    </message>
    <message>
        <source>Your phrase book cannot be used, so the bundled one is: {cause}</source>
        <translation>Vaše znění hovorů nelze použít, platí dodané: {cause}</translation>
    </message>
</context>
<context>
    <name>DispatchingExtension</name>
    <message>
        <source>Stations of the train log</source>
        <translation>Stanice dopravního deníku</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Hovory</translation>
    </message>
    <message>
        <source>Skip to the next thing to do</source>
        <translation>Přeskočit k dalšímu úkolu</translation>
    </message>
    <message>
        <source>Train log</source>
        <translation>Dopravní deník</translation>
    </message>
    <message>
        <source>Go to the train log</source>
        <translation>Přejít do dopravního deníku</translation>
    </message>
    <message>
        <source>Search the train log</source>
        <translation>Hledat v dopravním deníku</translation>
    </message>
    <message>
        <source>Train graph</source>
        <translation>Grafikon</translation>
    </message>
    <message>
        <source>Fault book</source>
        <translation>Záznamník poruch</translation>
    </message>
    <message>
        <source>Go to the calls</source>
        <translation>Přejít k hovorům</translation>
    </message>
    <message>
        <source>Answer or make the first call</source>
        <translation>Vyřídit první hovor</translation>
    </message>
    <message>
        <source>Give its other answer</source>
        <translation>Dát v prvním hovoru druhou z odpovědí</translation>
    </message>
    <message>
        <source>Call…</source>
        <translation>Volat…</translation>
    </message>
    <message>
        <source>Write a note in the log</source>
        <translation>Zapsat poznámku do deníku</translation>
    </message>
    <message>
        <source>Automatic route setting</source>
        <translation>Automatické stavění cest</translation>
    </message>
</context>
<context>
    <name>FaultBook</name>
    <message>
        <source>Fault book</source>
        <translation>Záznamník poruch</translation>
    </message>
    <message>
        <source>Report to the maintainer</source>
        <translation>Ohlásit udržujícímu</translation>
    </message>
</context>
<context>
    <name>LiveGraph</name>
    <message>
        <source>Train graph</source>
        <translation>Grafikon</translation>
    </message>
    <message>
        <source>Dashed: plan. Solid: actual. Dotted: forecast.</source>
        <translation>Čárkovaně plán, plně skutečnost, tečkovaně výhled.</translation>
    </message>
</context>
<context>
    <name>LogPane</name>
    <message>
        <source>Pages of the train log</source>
        <translation>Listy dopravního deníku</translation>
    </message>
    <message>
        <source>Train log</source>
        <translation>Dopravní deník</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Grafikon</translation>
    </message>
    <message>
        <source>Fault book</source>
        <translation>Záznamník poruch</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Poznámka</translation>
    </message>
    <message>
        <source>A note for the log; Enter writes it</source>
        <translation>Poznámka do deníku; Enter ji zapíše</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Hledat</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Teď</translation>
    </message>
    <message>
        <source>Back to the present</source>
        <translation>Zpět do současnosti</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Vlak</translation>
    </message>
    <message>
        <source>Automatic route setting</source>
        <translation>Automatické stavění cest</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Uložit</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Další</translation>
    </message>
    <message>
        <source>train-log</source>
        <comment>the name of a file</comment>
        <translation>dopravni-denik</translation>
    </message>
    <message>
        <source>Save the train log</source>
        <translation>Uložit dopravní deník</translation>
    </message>
    <message>
        <source>Saved as {file}</source>
        <translation>Uloženo jako {file}</translation>
    </message>
    <message>
        <source>No train has been announced</source>
        <translation>Žádný vlak zatím není ohlášen</translation>
    </message>
    <message>
        <source>This interlocking keeps no train log</source>
        <translation>Toto stavědlo dopravní deník nevede</translation>
    </message>
    <message>
        <source>Auto: ON</source>
        <translation>Automat: ZAP</translation>
    </message>
    <message>
        <source>Auto: off</source>
        <translation>Automat: vyp</translation>
    </message>
    <message>
        <source>Choose a train in the log first.</source>
        <translation>Nejprve vyberte vlak v deníku.</translation>
    </message>
    <message>
        <source>As CSV…</source>
        <translation>Jako CSV…</translation>
    </message>
    <message>
        <source>As PDF…</source>
        <translation>Jako PDF…</translation>
    </message>
</context>
<context>
    <name>protocol</name>
    <message>
        <source>Accept</source>
        <translation>Přijmout</translation>
    </message>
    <message>
        <source>Accident</source>
        <translation>Mimořádná událost</translation>
    </message>
    <message>
        <source>Accident at {place}</source>
        <translation>Nehoda na {place}</translation>
    </message>
    <message>
        <source>Announced by {place}</source>
        <translation>Ohlášen ze st. {place}</translation>
    </message>
    <message>
        <source>Answer the call</source>
        <translation>Odpovězte na hovor</translation>
    </message>
    <message>
        <source>Ask to wait</source>
        <translation>Ať počká</translation>
    </message>
    <message>
        <source>Ask {element} for the line direction by ZTS</source>
        <translation>Požádejte o traťový souhlas (ZTS): {element}</translation>
    </message>
    <message>
        <source>Cancel the route from {element} by RC</source>
        <translation>Zrušte povelem RC cestu od {element}</translation>
    </message>
    <message>
        <source>Clear {element} again by DN</source>
        <translation>Znovu rozsviťte {element} povelem DN</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>Odhláška</translation>
    </message>
    <message>
        <source>Clearance repeated</source>
        <translation>Odhláška zopakována</translation>
    </message>
    <message>
        <source>Crossing on the line has failed</source>
        <translation>Přejezd na trati je v poruše</translation>
    </message>
    <message>
        <source>Crossing on the line works again</source>
        <translation>Přejezd na trati je opět v činnosti</translation>
    </message>
    <message>
        <source>Crossing out of order</source>
        <translation>Přejezd či přechod mimo provoz</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Strojvedoucí</translation>
    </message>
    <message>
        <source>End the Stůj that is left at {element} by NUP</source>
        <translation>Ukončete povelem NUP Stůj, které zůstalo na {element}</translation>
    </message>
    <message>
        <source>Ended on track {place}</source>
        <translation>Ukončil jízdu na koleji {place}</translation>
    </message>
    <message>
        <source>Expected departure</source>
        <translation>Předvídaný odjezd</translation>
    </message>
    <message>
        <source>Give order Op for {element}</source>
        <translation>Sepište rozkaz Op k opatrné jízdě: {element}</translation>
    </message>
    <message>
        <source>Give order V for {element}</source>
        <translation>Sepište rozkaz V k jízdě kolem návěstidla {element}</translation>
    </message>
    <message>
        <source>Give {element} the clearance</source>
        <translation>Dejte odhlášku: {element}</translation>
    </message>
    <message>
        <source>Give {element} the expected departure</source>
        <translation>Ohlaste předvídaný odjezd: {element}</translation>
    </message>
    <message>
        <source>Give {element} the line direction by UTS</source>
        <translation>Udělte traťový souhlas (UTS): {element}</translation>
    </message>
    <message>
        <source>Gone to {place}</source>
        <translation>Odjel, směr {place}</translation>
    </message>
    <message>
        <source>Incident: {text}</source>
        <translation>Mimořádná událost: {text}</translation>
    </message>
    <message>
        <source>Infrastructure dispatcher</source>
        <translation>Dispečer infrastruktury</translation>
    </message>
    <message>
        <source>Let it come</source>
        <translation>Ať jede</translation>
    </message>
    <message>
        <source>Maintainer</source>
        <translation>Udržující zaměstnanec</translation>
    </message>
    <message>
        <source>Maintainer on the way</source>
        <translation>Udržující zaměstnanec je na cestě</translation>
    </message>
    <message>
        <source>Moving</source>
        <translation>V pohybu</translation>
    </message>
    <message>
        <source>Neighbour</source>
        <translation>Sousední stanice</translation>
    </message>
    <message>
        <source>No fault found</source>
        <translation>Závada nenalezena</translation>
    </message>
    <message>
        <source>No longer here</source>
        <translation>Už zde není</translation>
    </message>
    <message>
        <source>Not understood</source>
        <translation>Nerozuměl</translation>
    </message>
    <message>
        <source>Offer</source>
        <translation>Nabídka</translation>
    </message>
    <message>
        <source>Offer the train to {element}</source>
        <translation>Nabídněte vlak: {element}</translation>
    </message>
    <message>
        <source>On the line from {place}</source>
        <translation>Na trati ze st. {place}</translation>
    </message>
    <message>
        <source>On the line to {place}</source>
        <translation>Na trati, směr {place}</translation>
    </message>
    <message>
        <source>On track {place}</source>
        <translation>Na koleji {place}</translation>
    </message>
    <message>
        <source>Order Op no. {number} for train {train}, at {element}</source>
        <translation>Rozkaz Op č. {number} pro vlak {train}, {element}</translation>
    </message>
    <message>
        <source>Order Op read back</source>
        <translation>Rozkaz Op zopakován</translation>
    </message>
    <message>
        <source>Order V no. {number} for train {train}, at {element} {text}</source>
        <translation>Rozkaz V č. {number} pro vlak {train}, u {element} {text}</translation>
    </message>
    <message>
        <source>Order V read back</source>
        <translation>Rozkaz V zopakován</translation>
    </message>
    <message>
        <source>Passenger information has failed</source>
        <translation>Porucha informování cestujících</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>V plánu</translation>
    </message>
    <message>
        <source>Possession of {element}: {text}</source>
        <translation>Výluka ({element}): {text}</translation>
    </message>
    <message>
        <source>Ready to leave</source>
        <translation>Připraven k odjezdu</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>Odmítnout</translation>
    </message>
    <message>
        <source>Tell the neighbours that {element} is out of order</source>
        <translation>Zpravte sousední stanice, že {element} je mimo provoz</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Odstraněno</translation>
    </message>
    <message>
        <source>Release the lock that is left by NUZ: {element}</source>
        <translation>Zrušte povelem NUZ zbytek závěru: {element}</translation>
    </message>
    <message>
        <source>Report a fault</source>
        <translation>Hlášení poruchy</translation>
    </message>
    <message>
        <source>Report the fault of {element} to the maintainer</source>
        <translation>Ohlaste udržujícímu poruchu: {element}</translation>
    </message>
    <message>
        <source>Set the departure from {element} to {detail}</source>
        <translation>Postavte odjezd od {element}, směr {detail}</translation>
    </message>
    <message>
        <source>Set the route from {element} to {detail}</source>
        <translation>Postavte cestu od {element} na {detail}</translation>
    </message>
    <message>
        <source>Set the shunting route from {element} to {detail}</source>
        <translation>Postavte posunovou cestu od {element} na {detail}</translation>
    </message>
    <message>
        <source>Shunter</source>
        <translation>Vedoucí posunu</translation>
    </message>
    <message>
        <source>Shunting is over</source>
        <translation>Posun ukončen</translation>
    </message>
    <message>
        <source>Shunting move</source>
        <translation>Posun</translation>
    </message>
    <message>
        <source>Standing at a signal</source>
        <translation>Stojí u návěstidla</translation>
    </message>
    <message>
        <source>Standing at points</source>
        <translation>Stojí před výhybkou</translation>
    </message>
    <message>
        <source>Standing at signal {place}</source>
        <translation>Stojí u návěstidla {place}</translation>
    </message>
    <message>
        <source>Standing on {place}</source>
        <translation>Stojí na {place}</translation>
    </message>
    <message>
        <source>Tell the infrastructure dispatcher of {element}</source>
        <translation>Ohlaste dispečerovi infrastruktury: {element}</translation>
    </message>
    <message>
        <source>Tell {element} to send the train</source>
        <translation>Vyzvěte k vypravení vlaku: {element}</translation>
    </message>
    <message>
        <source>The possession of {element} has ended</source>
        <translation>Výluka ({element}) skončila</translation>
    </message>
    <message>
        <source>Throw points {element} to {detail}</source>
        <translation>Přestavte výhybku {element} do polohy {detail}</translation>
    </message>
    <message>
        <source>Understood</source>
        <translation>Rozuměl</translation>
    </message>
    <message>
        <source>Vehicles put away</source>
        <translation>Vozy odstaveny</translation>
    </message>
    <message>
        <source>Waiting at {place}</source>
        <translation>Čeká ve st. {place}</translation>
    </message>
    <message>
        <source>Wrongly routed</source>
        <translation>Nesprávná cesta</translation>
    </message>
    <message>
        <source>{name} has taken over the station</source>
        <translation>Službu převzal(a) {name}</translation>
    </message>
    <message>
        <source>{text}</source>
        <translation>{text}</translation>
    </message>
</context>
</TS>
