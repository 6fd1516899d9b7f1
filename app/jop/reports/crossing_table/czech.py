"""The Czech for the words of the crossing table and its plan, following TS annex B."""

from collections.abc import Callable

NO_CROSSINGS = "The station has no crossings."

CZECH = {
    "CROSSING TABLE": "TABULKA PŘECHODU KOLEJÍ",
    "LEVEL CROSSING TABLE": "TABULKA PŘEJEZDU",
    "BASIC DATA": "ZÁKLADNÍ ÚDAJE",
    "Line": "Trať",
    "Station": "Dopravna",
    "At km": "Poloha (km)",
    "Type": "Druh",
    "Barriers": "Závory",
    "Name": "Označení",
    "with barriers": "se závorami",
    "without barriers": "bez závor",
    "turns": "změny směru",
    "CALCULATED AND APPROVED TIMES": "VYPOČTENÉ A SCHVÁLENÉ DOBY",
    "quantity": "veličina",
    "calculated": "vypočteno",
    "approved": "schváleno",
    "pre-ring time": "předzváněcí doba",
    "lowering": "doba sklápění",
    "raising": "doba zvedání",
    "platform button": "tlačítko na nástupišti",
    "limit time, part 1": "mezní výstražná doba, 1. část",
    "limit time, part 2": "mezní výstražná doba, 2. část",
    "CRITICAL TIME": "KRITICKÁ DOBA",
    "track": "kolej",
    "direction": "směr",
    "L": "lichý",
    "S": "sudý",
    "edge at km": "km okraje",
    "VOLNO": "SIGNÁL „VOLNO“",
    "VOLNO AND THE POSITIVE SIGNAL": "SIGNÁL „VOLNO“ A POZITIVNÍ SIGNÁL",
    "sections": "úseky",
    "need not be free while": "nemusí být volné při",
    "always free": "volné vždy",
    "locked in a route from": "závěru jízdní cesty od",
    "or": "nebo",
    "STŮJ": "SIGNÁL „STŮJ“",
    "WARNING": "VÝSTRAHA",
    "name": "označení",
    "movement": "jízda od – na",
    "deciding points": "rozhodující výhybky",
    "starts at km": "zač. v km",
    "while free": "při volném úseku",
    "note": "pozn.",
    "shunt": "posun",
    "calling-on": "PN",
    "on request": "na povel strojvedoucího",
    "differs": "liší se",
    "UNSAFE": "NEVYHOVUJE",
    "WITHOUT A ROUTE": "BEZ JÍZDNÍ CESTY",
    "while occupied": "při obsazení kolejových úseků",
    "when out of position": "při ztrátě polohy",
    "unless": "není-li",
    "guarded by the crew (TS 2.4)": "střeženo při posunu (TS 2.4)",
    NO_CROSSINGS: "Dopravna nemá žádné přechody kolejí ani přejezdy.",
    "NOTES": "POZNÁMKY",
    "t_v and t_ks follow TS 1/2018-Z. The other formulas were fitted to its annex B.": (
        "t_v a t_ks jsou podle TS 1/2018-Z. Ostatní vztahy jsou odvozeny z její přílohy B."
    ),
    "t_zv and t_n are calculated; t_zvs and t_ns are approved, and are used.": (
        "t_zv a t_n jsou doby vypočtené; t_zvs a t_ns schválené, podle nichž zařízení pracuje."
    ),
    "DRAFT": "NÁVRH",
    "Approved": "Schváleno",
    "Nobody has approved this table; its values are only proposed.": (
        "Tabulku nikdo neschválil; její hodnoty jsou jen navržené."
    ),
    "The station file does not say who approved this table.": (
        "Soubor stanice neuvádí, kdo tabulku schválil."
    ),
    "a transmitter's command": "povel vysílačky",
    "SITUATION PLAN": "SITUAČNÍ SCHÉMA",
    "The crossing": "Místo křížení",
    "Sight lines and signals": "Rozhledové poměry a návěstidla",
    "Legend": "Legenda",
    "Figures, and where they come from": "Údaje a jejich původ",
    "platform": "nástupiště",
    "station file": "soubor stanice",
    "default": "výchozí hodnota",
    "length d_p": "délka d_p",
    "width s_p": "šířka s_p",
    "width between the edges": "šířka mezi okraji",
    "between track axes": "osová vzdálenost kolejí",
    "outer axis to the boundary": "od osy krajní koleje k hranici pásma",
    "sight distance, 10 km/h for t_v": "rozhledová délka, 10 km/h po dobu t_v",
    "masts": "počet stožárů",
    "beam angle of a light": "vyzařovací úhel světla",
    "mast from the edge": "stožár od okraje",
    "warning board": "výstražná tabule",
    "depth of the access": "hloubka přístupové plochy",
    "railing on each side": "zábradlí na každé straně",
    "warning strip": "varovný pás",
    "guiding strip": "signální pás",
    "walking surface": "pochozí plocha",
    "road": "pozemní komunikace",
    "tactile warning strip": "hmatový varovný pás",
    "tactile guiding strip": "hmatový signální pás",
    "beam of a light": "vyzařovací úhel",
    "track axis": "osa koleje",
    "boundary of the danger zone": "hranice nebezpečného pásma",
    "sight line for 10 km/h": "rozhled pro 10 km/h",
    "railing": "zábradlí",
    "barrier": "závora",
    "light and sound source": "zdroj světelného a zvukového signálu",
    "section border": "hranice kolejového úseku",
    "signal": "návěstidlo",
    "derailer": "výkolejka",
    "Tracks are drawn straight, as the points normally lie. Print at 100 %.": (
        "Koleje jsou kresleny přímé, při základní poloze výhybek. Tiskněte ve velikosti 100 %."
    ),
    "Defaults are not surveyed, so this is no building plan. Sight obstacles are not known.": (
        "Výchozí hodnoty nejsou zaměřeny; nejde o projekt stavby. Překážky v rozhledu nejsou známy."
    ),
}


def translator(czech: bool) -> Callable[[str], str]:
    return lambda words: CZECH.get(words, words) if czech else words
