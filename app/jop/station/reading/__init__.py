"""From the text of a station file to what it says, with every slip found and located."""
