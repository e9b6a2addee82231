"""How `allocate` reads the tariff where it is ambiguous or silent."""

from ...core.figure import Reading

USAGE = Reading(
    "usage",
    "An upgrade's usage is the sum of the projects' positive impacts over its size, and exactly 90% reaches the "
    "threshold. A negative impact pays nothing and earns nothing.",
)
TRIGGER = Reading(
    "trigger",
    "The 60% trigger compares the developers' unrounded contribution with the current cost estimate, and exactly 60% "
    "meets it. Until then the LSEs' shares are indicative. An upgrade that developers pay for in full is triggered.",
)
LSE_WEIGHT = Reading(
    "lse-weight",
    "An LSE is weighted by its ICAP requirements: statewide − G-J − LI, and never below zero. G-J already includes "
    "NYC, so only the greater of those two requirements is subtracted.",
    assumed=True,
)
LSE_ESTIMATE = Reading(
    "lse-estimate",
    "LSEs fund the actual cost above what developers pay, which is unknown until the upgrade is built. The Class "
    "Year's estimate stands in for it, in their shares and in the TCC split. Their cost at the latest estimate is "
    "shown beside it.",
    assumed=True,
)
NO_PAYER = Reading(
    "no-payer",
    "An upgrade that no project uses is not built. On a Byway or Other Interface its cost and TCCs stay unallocated; "
    "on a Highway all of them are shown as the LSEs' indicative part.",
    assumed=True,
)
ELECTIVE = Reading(
    "elective",
    "The extra cost of an elective larger upgrade changes nobody's share of the identified upgrade, of its TCCs or of "
    "the 60% trigger. The election lapses if the developer that made it no longer pays toward the upgrade.",
    assumed=True,
)
SEVERAL_OWNERS = Reading(
    "several-owners",
    "Owners that build parts of one upgrade share its cost, and the TCCs held for the LSEs, in the given proportions.",
    assumed=True,
)
NO_CURVE = Reading("no-curve", "Without a temperature curve, Winter CRIS equals Summer CRIS.")
INCREASE = Reading(
    "cris-increase",
    "For an increase, the nameplate and Net-ICAP limits apply to the CRIS already held and the request together, and "
    "an ERIS cap on the temperature curve still applies.",
    assumed=True,
)
ERIS_UNKNOWN = Reading(
    "eris-unknown",
    "A temperature curve that ERIS would cap is taken to lie within ERIS if `winter_eris_mw` is blank.",
    assumed=True,
)
ERIS_CAP = Reading(
    "eris-cap",
    "Where ERIS caps a temperature curve, the output at 10°F is cut to the winter ERIS, and Winter CRIS never exceeds "
    "that ERIS. CRIS first held on 16 December 2017 itself is capped. With no `first_cris_date`, a project had CRIS "
    "by that day if its Class Year is before 2017.",
    assumed=True,
)
IMPORT_PRORATION = Reading(
    "import-proration",
    "Eligible External CRIS requests that together exceed an interface's room share it pro rata, in tenths of a MW, "
    "after the Deliverable MW of those that keep only these. A request's "
    "impacts shrink in step, and winter rights never exceed the summer rights that result.",
    assumed=True,
)
NO_CLASS_YEAR = Reading(
    "no-class-year",
    "With no `class_year`, the Class Year is a recent one: it has four Capacity Regions, and its projects first get "
    "CRIS after December 2017.",
    assumed=True,
)
TCC_ROUNDING = Reading(
    "tcc-rounding",
    "Whole TCCs are rounded for each project. The text speaks of the Developer, so one with several projects on an "
    "upgrade could instead be rounded once for all of them.",
    assumed=True,
)
EARLIER_FUNDING = Reading(
    "earlier-funding",
    "What earlier Class Years paid toward a Highway counts toward the 60% trigger, earns its part of the TCCs and "
    "lowers the rest, but not toward the 90% test. A Class Year never pays more than is still unpaid.",
    assumed=True,
)
NO_HARM_AGAIN = Reading(
    "no-harm-again",
    "After a drop-out, an interface regains what the project took from it, less the part that its Deliverable MW keep. "
    "Unless `degradations` gives that, it is the project's impact on the one upgrade that restores the interface, or "
    "else its part of the use of the interface's upgrades. Upgrades that only restore interfaces lapse once those "
    "pass; one that also carries flow stays. LOLEs are held fixed.",
    assumed=True,
)
UNDELIVERABLE = Reading(
    "undeliverable",
    "A project that the upgrades do not make deliverable gets only its Deliverable MW as CRIS.",
    assumed=True,
)
HELD_FIXED = Reading(
    "upgrades-fixed",
    "When others leave, the upgrades, their costs and the impacts of those who stay are held fixed.",
    assumed=True,
)
ROUNDS = Reading(
    "rounds",
    "In each decision round, every project whose bill is above its `max_cost` drops out, all together, and none comes "
    "back. The tariff's own procedure (OATT 25.8) is not among our texts.",
    assumed=True,
)
INDEPENDENT = Reading(
    "independent-dropouts",
    "Each project drops out by its own `dropout_probability`, whatever the others do and whatever its bill becomes.",
    assumed=True,
)
