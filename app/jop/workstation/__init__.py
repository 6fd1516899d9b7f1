"""The desk: a Qt application that shows states and sends commands.

A module imports only from the rows below its own, which `lint-imports` enforces.

    desk, preview                         what the command line opens
    dispatching, training                 the train log and the calls; exercises and the instructor
    crossing, debrief, menu_bar           a crossing's windows; replay and journal; the menus
    manual                                the bundled manual
    window                                the main window
    alarms, layout, legend                the main window's parts
    panes                                 one station's view: the diagram between its bars
    interaction, status                   from a click to an order; STAV?
    refusals, trains                      what stands in a command's way; a train's journey
    application, diagram, sound, wording, Qt's start; states as pictures, sounds and words;
    placing                               where a side window opens
    feed, language, widgets               a station's data source; translation; small widgets
    settings, startup, theme, waiting     saved settings; what precedes Qt; colours; slow work

`dispatching`, `training`, `crossing`, `debrief` and `manual` each join the main window through
their `extension` module, which imports the package's windows when they are first opened.
"""
