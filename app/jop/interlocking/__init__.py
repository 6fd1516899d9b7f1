"""What a station does. Pure: inputs and the time go in, events come out."""
