"""The Czech for the findings that a crossing table prints in its notes."""

import re

from jop.reading.findings import Finding, Severity

UNTRANSLATED = "podrobnosti vypíše příkaz jop check"

_SEVERITIES = {Severity.ERROR: "chyba", Severity.SAFETY: "závada", Severity.WARNING: "upozornění"}
_CLAUSES = {"TS annex B": "TS, příloha B", "our rule": "vlastní pravidlo"}
_CAUSES = """\
{} has no approved table, so it runs on the proposed one
    {} nemá schválenou tabulku, a pracuje proto podle navržené
{} (point {})
    {} (písm. {})
trains stop on {}, between {} and the crossing
    vlaky zastavují na {}, mezi {} a přechodem
only the shunting signal {} covers it against trains from {}
    jen seřaďovací návěstidlo {} kryje přechod před vlaky z {}
trains stop on {}, in front of the shunting signal {}
    vlaky zastavují na {}, před seřaďovacím návěstidlem {}
no indicator stands before the repeater {}
    před opakovacím přejezdníkem {} není kmenový
vehicles can be left in the {} m between points {} and the crossing
    na {} m mezi výhybkou {} a přechodem lze odstavit vozidla
the derailer {} covers it from a running track
    výkolejka {} kryje přechod z dopravní koleje
no shunting signal stands between {} and the crossing
    mezi {} a přechodem není seřaďovací návěstidlo
{} is not valid for shunting
    {} neplatí pro posun
{} is not a type code
    {} není označení druhu
the type code is missing
    chybí označení druhu
type {} does not fit a VZPK that has no `radio` or `platform_button`
    druh {} neodpovídá VZPK bez obsluhy strojvedoucím
type {} does not fit a VZPK that has `radio` or `platform_button`
    druh {} neodpovídá VZPK s obsluhou strojvedoucím
type {} does not fit a VZPK with barriers
    druh {} neodpovídá VZPK se závorami
type {} does not fit a VZPK without barriers
    druh {} neodpovídá VZPK bez závor
the barriers come down in {} s
    závory se sklápějí {} s
the barriers go up in {} s
    závory se zvedají {} s
on the battery the barriers go up in {} s
    při napájení z baterie se závory zvedají {} s
Stůj would end {} s after the aspect, not {} s
    Stůj by skončilo {} s po návěsti místo {} s
the first part of the limit time is over before an indicator shows closed
    první část mezní výstražné doby uplyne dříve, než se rozsvítí přejezdník
the platform button holds Stůj for less than t_L {} s
    tlačítko na nástupišti drží Stůj kratší dobu než t_L {} s
the platform button's time is too short for an indicator to show closed
    doba tlačítka na nástupišti nestačí k rozsvícení přejezdníku
{} has one mast, so one of its ends has no light and no sound
    {} má jediný stožár, takže na jednom konci není světlo ani zvuk
nothing opens {} when the interlocking fails
    {} nelze při poruše SZZ otevřít
a VZPK is enough for {} km/h, not for {} km/h
    VZPK postačuje pro {} km/h, ne pro {} km/h
the barriers start down before the clearing time of {} s is over
    závory se začnou sklápět před uplynutím vyklizovací doby {} s
the barriers would come down with no warning
    závory by se sklopily bez předzvánění
the barriers are not down after t_L {} s
    závory nejsou po t_L {} s sklopeny
no limit time ends Stůj if the train does not come
    nepřijede-li vlak, žádná mezní výstražná doba Stůj neukončí
no limit time ends Stůj while nobody is on duty
    ve výluce dopravní služby žádná mezní výstražná doba Stůj neukončí
Stůj can be asked for at {}, but it does not open by itself
    {} má povel pro Stůj, ale nemá automatické otevření
{} is not named after its lowest running track
    {} není označeno podle nejnižšího čísla dopravní koleje
{} has no panel to carry the buttons for NUP
    {} nemá desku nouzových obsluh pro tlačítka NUP
no route leads over {}, so no signal depends on this
    přes {} nevede žádná jízdní cesta, takže na tom nezávisí žádné návěstidlo
a transmitter's command holds for {} s, not {} to {} s
    povel vysílačky platí {} s místo {} až {} s
long Stůj is reported after {} s, not after 5 minutes
    dlouhodobé Stůj se hlásí po {} s místo po 5 minutách
{} is {}, but no such crossing has less than {}
    {} je {}, ale skutečná hodnota nebývá menší než {}
{} is {}, but the slowest moves at {} km/h at most
    {} je {}, ale nejnižší rychlost nebývá větší než {} km/h
road crossing {} states no vehicle, so it is calculated for a pedestrian of {} m at {} km/h
    přejezd {} neuvádí vozidlo, a je proto počítán pro chodce: {} m, {} km/h
track {} is exempt, but {} is not a siding
    kolej {} je střežena při posunu, ale {} není manipulační kolej
track {} is exempt, but {} leads over it with no crew
    kolej {} je střežena při posunu, ale vede po ní {}
nothing covers track {} against movements from {}
    kolej {} není kryta před jízdami z {}
trains reach track {} in direction {} with no route and no row
    na kolej {} jedou ve směru {} vlaky bez jízdní cesty a tabulka pro ně nemá řádek
{} does not stand between {} and the crossing
    {} nestojí mezi {} a přechodem
{} does not lead a vehicle on {} away from track {}
    poloha {} neodvrátí vozidlo z {} od koleje {}
{} does not lead a vehicle on {} away
    poloha {} neodvrátí vozidlo z {}
{} lies on undetected {}, so Volno can sound under a vehicle
    {} leží v úseku {} bez zjišťování volnosti, takže Volno může znít i při jeho obsazení
a vehicle on undetected {} can run onto {} without Stůj
    vozidlo z úseku {} bez zjišťování volnosti může vjet na {} bez signálu Stůj
a vehicle on {} can run onto track {} without Stůj
    vozidlo z {} může vjet na kolej {} bez signálu Stůj
{} never shows track {} closed
    {} nikdy nenávěstí Uzavřený přejezd pro kolej {}
Stůj waits for the driver's request, but no indicator holds the train
    Stůj čeká na povel strojvedoucího, ale vlak nedrží žádný přejezdník
Volno could sound with a vehicle on {}
    Volno by mohlo znít při obsazeném {}
a route from {} leads through {} towards the crossing
    jízdní cesta od {} vede přes {} k přechodu
{} begins within {} m of the crossing's edge ({} m beside a platform), so it must be free
    {} začíná do {} m od okraje (u nástupiště {} m), a musí proto být volný
shunting turns back on {} with no signal before {}
    posun má úvrať na {} a před {} není návěstidlo
{} is no indicator before track {} in direction {}
    {} není přejezdník před kolejí {} ve směru {}
{} leads over {} but has no row
    {} vede přes {}, ale nemá řádek
{} has no calling-on row
    {} nemá řádek pro PN
{} ends at no main signal, so its train runs on over unlocked track
    {} nekončí u hlavního návěstidla, takže vlak pokračuje bez závěru
{} ends at no signal, so its movement can run onto {}
    {} nekončí u návěstidla, takže posun může vjet na {}
{} is {} s, but stopping from {} km/h takes {} s
    {} je {} s, ale zastavení z {} km/h trvá {} s
{} lies across {}, whose movements give no Stůj
    {} vede přes {}, kde jízdy nespouštějí Stůj
{} ends between the tracks, with {} before the platform
    {} končí mezi kolejemi a před nástupištěm je ještě {}
{} ends just short of {}, but d_p has room for it
    {} končí těsně před {}, ačkoli d_p stačí i na tuto kolej
{} is drawn across {}, which does not have its km
    {} je nakresleno přes {}, kde jeho km neleží
{} is on the open line, where there is no VZPK
    {} je na širé trati, kde se VZPK nezřizuje
the platform at {} is a halt outside the points, which has no VZPK
    nástupiště u {} je zastávka v záhlaví, kde se VZPK nezřizuje
{} leads over tracks on both sides of platform {}
    {} vede přes koleje po obou stranách nástupiště {}
{} and {} end on platform {}, {} m apart along it, and neither can silence the other
    {} a {} končí na nástupišti {} v podélné vzdálenosti {} m a jejich zvuk nelze rozlišit
masts {} m or more apart are not neighbours
    stožáry vzdálené {} m a více nejsou sousední
{} does not name mast {} of {} at that distance
    {} neuvádí stožár {} zařízení {} v této vzdálenosti
Stůj would come {} s too late for {} with a movement from {}
    Stůj by začalo pozdě o {} s: {}, jízda z {}
Stůj would come {} s too late: the approach from km {} allows t_zvs {}, not {}
    Stůj by začalo pozdě o {} s: přibližovací úsek od km {} dovoluje t_zvs {}, ne {}
Stůj would come {} s too late: the approach allows t_zvs {}, not {}
    Stůj by začalo pozdě o {} s: přibližovací úsek dovoluje t_zvs {}, ne {}
Stůj would come {} s too late: the approach from km {} takes less than t_L {} s
    Stůj by začalo pozdě o {} s: jízda od km {} trvá méně než t_L {} s
Stůj would come {} s too late: the approach takes less than t_L {} s
    Stůj by začalo pozdě o {} s: jízda přibližovacím úsekem trvá méně než t_L {} s
{} is {} s, but the inputs give {} s
    {} je {} s, ale ze vstupních údajů vychází {} s
t_rc is {} s, less than {} s
    t_rc je {} s, méně než {} s
t_ks is {} s, but a train may need {} s to clear
    t_ks je {} s, ale vlak může k uvolnění potřebovat {} s
t_ks is {} s, but a movement that has just passed its signal may need {} s to clear
    t_ks je {} s, ale jízda od návěstidla může k uvolnění potřebovat {} s
the row is for {} km/h, but {} km/h is allowed
    řádek platí pro {} km/h, ale dovoleno je {} km/h
L_p is {} m, but {} km/h needs {} m
    L_p je {} m, ale pro {} km/h je třeba {} m
km {} lies beyond the crossing, not before it
    km {} leží za přechodem, ne před ním
no section begins at km {}; trains are detected from km {}
    v km {} nezačíná žádný úsek; vlaky se zjišťují od km {}
the signal would clear {} s too soon for {} with a movement from {}
    návěstidlo by se rozsvítilo brzy o {} s: {}, jízda z {}
the signal would clear too soon: t_ns is {} s, t_n {} s
    návěstidlo by se rozsvítilo brzy: t_ns je {} s, t_n {} s
a train from {} can reach track {} after only {} s of Stůj
    vlak z {} může dojet na kolej {} již po {} s signálu Stůj
{} has {} signal delays, more than four
    {} má více než čtyři doby zpoždění rozsvícení návěstidla ({})
there is a walking time, but no passenger information
    je zadána doba chůze, ale chybí informace pro cestující
information does not lead Stůj by the walking time of {} s
    informace pro cestující nepředchází Stůj o dobu chůze {} s
the edges do not lie on either side of km {}, within 100 m
    okraje neleží po obou stranách km {} ve vzdálenosti do 100 m
no route leads to {}, so no signal depends on this
    k {} nevede žádná jízdní cesta, takže na tom nezávisí žádné návěstidlo
no signal here holds trains from {} for {}
    žádné zdejší návěstidlo nedrží vlaky z {} před {}
{} ends at no signal, so only its crew keeps it off unlocked track
    {} nekončí u návěstidla, takže jízdě bez závěru brání jen posunová četa
{} is undetected, so a vehicle on it does not bar Volno at {}
    {} nemá zjišťování volnosti, takže vozidlo v něm nebrání signálu Volno na {}
{} is undetected, and kept off {} only while trapped
    {} nemá zjišťování volnosti a {} je před ním chráněn jen boční ochranou
Stůj would come {} s too late for {}
    Stůj by začalo pozdě o {} s: {}
the signal would clear {} s too soon for {}
    návěstidlo by se rozsvítilo brzy o {} s: {}
train {}
    vlaková cesta {}
shunt {}
    posunová cesta {}
""".splitlines()
"""Each cause with its Czech below it. The first that fits is taken, and so is each `{}` in it."""


def czech_note(finding: Finding) -> str:
    cause = _translated(finding.cause) or UNTRANSLATED
    clause = _CLAUSES.get(finding.clause, finding.clause)
    return f"{_SEVERITIES[finding.severity]}: {cause} [{clause}]"


def _translated(text: str) -> str | None:
    if re.fullmatch(r"-?\d+\.\d+", text):
        return text.replace(".", ",")
    for english, czech in zip(_CAUSES[::2], _CAUSES[1::2], strict=True):
        if match := re.fullmatch(re.escape(english).replace(r"\{\}", "(.+?)"), text):
            return czech.strip().format(*(_translated(part) or part for part in match.groups()))
    return None
