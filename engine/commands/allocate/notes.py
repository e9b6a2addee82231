"""The readings and finding codes of `allocate`."""

from ...core.figure import Reading
from ...core.findings import Code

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
    "NYC, so the NYC requirement is subtracted only where G-J is blank.",
    assumed=True,
)
LSE_ESTIMATE = Reading(
    "lse-estimate",
    "LSEs fund the actual cost above what developers pay, which is unknown until the upgrade is built. The Class "
    "Year's estimate stands in for it, in their shares and in the TCC split; `current_cost` moves only the trigger.",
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
    "Eligible External CRIS requests that together exceed an interface's room share it pro rata, in tenths of a MW. "
    "Winter rights never exceed the summer rights that result.",
    assumed=True,
)

CRIS_TENTHS = Code("cris-tenths", "error", "A CRIS request is not in tenths of a MW.")
CRIS_LIMIT = Code("cris-limit", "error", "A CRIS request exceeds the nameplate, or a BTM:NG Resource's Net-ICAP.")
ELECTION_INVALID = Code("election-invalid", "error", "An elective upgrade costs less, or its party may not elect it.")
OWNER_SHARES = Code("owner-shares", "error", "The owners' parts of an upgrade do not add up to 100%.")
REQUEST_INVALID = Code("request-invalid", "error", "An External CRIS request cannot be studied as it is given.")
IMPACT_NEGATIVE = Code("impact-negative", "warning", "A negative impact pays nothing and earns nothing.")
IMPACT_WITHOUT_CRIS = Code(
    "impact-without-cris", "warning", "A project that requests no CRIS is charged for an impact."
)
UPGRADE_UNUSED = Code("upgrade-unused", "warning", "No project has a positive impact on an upgrade.")
UPGRADE_OVERUSED = Code("upgrade-overused", "warning", "The impacts on an upgrade exceed its size.")
WEIGHT_NEGATIVE = Code("weight-negative", "warning", "An LSE's locational requirements exceed its statewide one.")
NO_LSE_WEIGHT = Code("no-lse-weight", "warning", "No LSE has any weight, so the LSEs' part cannot be split.")
LSES_ABSENT = Code("lses-absent", "note", "Without an `lses` table, the LSEs' part is given only as a total.")
WINTER_ABOVE_ERIS = Code("winter-above-eris", "warning", "Winter CRIS exceeds ERIS where the tariff sets no cap.")
NO_HARM_FAILED = Code("no-harm-failed", "warning", "An interface fails the no-harm test, and no upgrade restores it.")
NO_HARM_PASSED = Code("no-harm-passed", "warning", "An Other Interface passes the test, yet its upgrade is charged.")
REQUEST_INELIGIBLE = Code("request-ineligible", "warning", "An External CRIS commitment falls short of the terms.")
IMPORT_LIMIT = Code("import-limit", "warning", "External CRIS requests were cut to an interface's import limit.")
