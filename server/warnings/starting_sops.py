"""The SOP of an area until BPBD approves its own. Nothing in it is delegated."""

from i18n import Text, _
from server.sites.levels import Level
from server.warnings.hazards import Hazard
from server.warnings.sop import Sop, Stage

_WATCH = _("Keep watch. Check that the observers can be reached.")
_RELAY = _("Check the reading with the observer. Warn the areas. Tell the head of BPBD.")
_EVACUATE = _(
    "Call the evacuation. Send help to the places that need it first. "
    "Tell the regional head and the province."
)
_OBSERVE = _("Watch closely and report every hour. Keep your phone charged.")
_PASS_ON = _("Report now, by SMS if there is no data. Tell the village head. Get ready to leave.")
_FLEE = _("Get to safety first. Sound the kentongan as agreed with the village. Phone BPBD.")
_GO_HOME = _("You may go home. Stay careful.")


def _gauged(beware: Text, warning: Text, evacuate: Text) -> Sop:
    """The banjir bandang manual's levels: observe, pass the word, evacuate."""
    stages = {
        Level.BEWARE: Stage(beware, False, None, _WATCH, _OBSERVE),
        Level.WARNING: Stage(warning, False, Level.WARNING, _RELAY, _PASS_ON),
        Level.EVACUATE: Stage(evacuate, True, Level.EVACUATE, _EVACUATE, _FLEE),
    }
    return Sop(stages, _GO_HOME)


def _tsunami() -> Sop:
    """InaTEWS's guidance. Minutes count, so the deputy is called sooner."""
    clear = _("Clear the beaches and river banks. Confirm receipt to BMKG.")
    act = _("Call the evacuation and sound the siren. Then confirm receipt to BMKG.")
    leave = _("Stay away from beaches and river banks.")
    stages = {
        Level.BEWARE: Stage(leave, False, Level.BEWARE, clear, leave),
        Level.WARNING: Stage(_("EVACUATE NOW to high ground."), True, Level.WARNING, act, _FLEE),
        Level.EVACUATE: Stage(
            _("EVERYONE EVACUATE NOW to high ground."), True, Level.EVACUATE, act, _FLEE
        ),
    }
    return Sop(stages, _GO_HOME, wait_minutes=2)


def _weather() -> Sop:
    """It raises the watch, and calls for no warning by itself."""
    stage = Stage(_("Keep away from rivers and slopes."), False, None, _WATCH, _OBSERVE)
    return Sop(dict.fromkeys((Level.BEWARE, Level.WARNING, Level.EVACUATE), stage), _GO_HOME)


_FLOOD = _gauged(
    _("Keep away from the river."),
    _("Leave the river. Get ready to evacuate."),
    _("EVACUATE NOW to high ground."),
)
STARTING_SOPS = {
    Hazard.FLASH_FLOOD: _FLOOD,
    Hazard.RIVER_FLOOD: _FLOOD,
    Hazard.LANDSLIDE: _gauged(
        _("Keep away from the slope."),
        _("Leave the slope. Get ready to evacuate."),
        _("EVACUATE NOW, away from the slope."),
    ),
    Hazard.TSUNAMI: _tsunami(),
    Hazard.WEATHER: _weather(),
}
