"""The commands, as the buttons of the add-in run them."""
