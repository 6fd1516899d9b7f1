<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name></name>
    <message>
        <source>DONE</source>
        <translation>PROVEDENO</translation>
    </message>
    <message>
        <source>TO CONFIRM</source>
        <translation>K POTVRZENÍ</translation>
    </message>
    <message>
        <source>REFUSED</source>
        <translation>ODMÍTNUTO</translation>
    </message>
</context>
<context>
    <name>ConfirmationPane</name>
    <message>
        <source>Confirmation of a documented command</source>
        <translation>Potvrzení dokumentovaného povelu</translation>
    </message>
    <message>
        <source>Typed so far</source>
        <translation>Dosud napsáno</translation>
    </message>
    <message>
        <source>Abort (Esc)</source>
        <translation>Přerušit (Esc)</translation>
    </message>
    <message>
        <source>Not confirmed: type exactly asdf, then press Enter.</source>
        <translation>Nepotvrzeno: napište přesně asdf a stiskněte Enter.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Stanice</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funkce</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Prvek</translation>
    </message>
    <message>
        <source>Unmet conditions</source>
        <translation>Nesplněné podmínky</translation>
    </message>
    <message>
        <source>The list has changed. Read it, and type asdf again.</source>
        <translation>Výpis se změnil. Přečtěte jej a napište asdf znovu.</translation>
    </message>
    <message>
        <source>{command} no longer awaits confirmation.</source>
        <translation>Povel {command} už na potvrzení nečeká.</translation>
    </message>
    <message>
        <source>Other text: {text}</source>
        <translation>Další text: {text}</translation>
    </message>
    <message>
        <source>Order V no. {number} for train {train}</source>
        <translation>Rozkaz V č. {number} pro vlak {train}</translation>
    </message>
    <message>
        <source>Pass this signal at stop</source>
        <translation>Projeďte kolem návěstidla v poloze Stůj</translation>
    </message>
    <message>
        <source>Order Op no. {number} for train {train}</source>
        <translation>Rozkaz Op č. {number} pro vlak {train}</translation>
    </message>
    <message>
        <source>Approach the crossing with special caution</source>
        <translation>Jeďte se zvýšenou opatrností</translation>
    </message>
    <message>
        <source>DOCUMENTED COMMAND No. {number}</source>
        <translation>DOKUMENTOVANÝ POVEL č. {number}</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>Zbývá</translation>
    </message>
    <message>
        <source>Awaits confirmation by {name}</source>
        <translation>Na jiném pracovišti potvrzuje {name}</translation>
    </message>
    <message>
        <source>To confirm, type asdf and Enter</source>
        <translation>Potvrďte: asdf a Enter</translation>
    </message>
    <message>
        <source>end of the list</source>
        <translation>konec výpisu</translation>
    </message>
    <message>
        <source>none; end of the list</source>
        <translation>žádné; konec výpisu</translation>
    </message>
</context>
<context>
    <name>HintLine</name>
    <message>
        <source>Hint</source>
        <translation>Nápověda</translation>
    </message>
</context>
<context>
    <name>LivenessMark</name>
    <message>
        <source>Liveness mark</source>
        <translation>Indikátor aktuálnosti zobrazení</translation>
    </message>
</context>
<context>
    <name>MessageLine</name>
    <message>
        <source>Last message</source>
        <translation>Poslední zpráva</translation>
    </message>
</context>
<context>
    <name>SpeedButtons</name>
    <message>
        <source>Pause</source>
        <translation>Pauza</translation>
    </message>
    <message>
        <source>Speed {speed}×</source>
        <translation>Rychlost {speed}×</translation>
    </message>
</context>
<context>
    <name>StackStrip</name>
    <message>
        <source>Command stack</source>
        <translation>Zásobník povelů</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Zásobník</translation>
    </message>
    <message>
        <source>VZ – into the stack</source>
        <translation>VZ – do zásobníku</translation>
    </message>
    <message>
        <source>PV sets routes directly again</source>
        <translation>Přímou volbu obnoví povel PV</translation>
    </message>
</context>
<context>
    <name>StationView</name>
    <message>
        <source>Put in the command stack: {order}</source>
        <translation>Vloženo do zásobníku: {order}</translation>
    </message>
    <message>
        <source>No picture from {source}</source>
        <translation>Z {source} nepřišel žádný obraz</translation>
    </message>
    <message>
        <source>Confirmation of {order}</source>
        <translation>Potvrzení povelu {order}</translation>
    </message>
    <message>
        <source>Abort of {order}</source>
        <translation>Přerušení povelu {order}</translation>
    </message>
    <message>
        <source>The link broke before the answer came. Check the picture when it is back.</source>
        <translation>Spojení se přerušilo dřív, než přišla odpověď. Po jeho obnovení zkontrolujte reliéf.</translation>
    </message>
</context>
<context>
    <name>TimerBars</name>
    <message>
        <source>Running timers</source>
        <translation>Běžící doby</translation>
    </message>
</context>
<context>
    <name>TopBar</name>
    <message>
        <source>NOBODY ON DUTY</source>
        <translation>VÝLUKA SLUŽBY</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Datum a čas</translation>
    </message>
    <message>
        <source>State of the link</source>
        <translation>Stav spojení</translation>
    </message>
    <message>
        <source>Operator and control</source>
        <translation>Obsluhující a ovládání stanice</translation>
    </message>
    <message>
        <source>REPLAY</source>
        <translation>ZÁZNAM</translation>
    </message>
    <message>
        <source>SIMULATION</source>
        <translation>SIMULACE</translation>
    </message>
    <message>
        <source>● Link up</source>
        <translation>● Spojení</translation>
    </message>
    <message>
        <source>NO LINK</source>
        <translation>BEZ SPOJENÍ</translation>
    </message>
    <message>
        <source>{name} (trainee)</source>
        <translation>{name} (účastník)</translation>
    </message>
    <message>
        <source>observer</source>
        <translation>pozorovatel</translation>
    </message>
    <message>
        <source>dispatcher</source>
        <translation>výpravčí</translation>
    </message>
    <message>
        <source>instructor</source>
        <translation>instruktor</translation>
    </message>
    <message>
        <source>maintainer</source>
        <translation>údržba</translation>
    </message>
    <message>
        <source>{you} · trainee {name}</source>
        <translation>{you} · účastník {name}</translation>
    </message>
</context>
</TS>
