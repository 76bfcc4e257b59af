"""The IPCC's defaults: the tables, the circumstances that choose among them, and the function that looks one up."""
