constraints: The flows of Central Corridor and River South were capped at the generation downstream, and not at the load there.
impacts: The record behind explain and diff gave these MW as percentages. The cells were right.
