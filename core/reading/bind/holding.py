"""Finds a part that is named beside a duty: «L100 выдержит 11 кВт?»."""

from core.contract.plugin import Plugin
from core.contract.rules import Token
from core.reading.bind.case import Case
from core.reading.bind.intents import Intent, Reply
from core.reading.bind.lookups.rows import Mention
from core.reading.bind.selection.mentions import card_of
from core.reading.bind.tasks import task_for
from core.reading.lex.codes import NearMiss
from core.standards.motor_names import NamedMotor


def duty_for_a_part(case: Case) -> Intent | None:
    """The part is checked against the duty. If nobody checks it, the duty selects its successor."""
    message, has_motor = case.message, any(mention.is_a(NamedMotor) for mention in case.mentions)
    is_asked = message.says("holds") and (message.has_load or has_motor)
    if not case.parts or _is_a_list(case, is_asked, has_motor):
        return None
    part = case.parts[0]
    if part.is_bare_name and _answers_the_selection(case):
        return Reply(case.reply)
    # A torque beside a size may be that size's own rating, so it takes a power or a question.
    has_duty = is_asked or message.has_figure("power") or _opens_a_selection(case, part, has_motor)
    if not has_duty or part.is_a(NearMiss) or case.is_a_complaint:
        return None
    return task_for(case, _selectors_for(case, part))


def _is_a_list(case: Case, is_asked: bool, has_motor: bool) -> bool:
    """Several parts of one family may be held against one duty: «L100 или L110 выдержит 11 кВт?»."""
    families = {part.thing.plugin for part in case.parts if isinstance(part.thing, Token)}
    most_parts = len(case.parts) if is_asked and len(families) == 1 else 1
    return len(case.mentions) > (most_parts + has_motor if len(case.message.frame.rows) == 1 else 1)


def _answers_the_selection(case: Case) -> bool:
    """As «шинная муфта» does, while the selector of all couplings is open."""
    is_open = case.context.plugin is not None and not case.message.has_load
    return is_open and bool(case.reply.answers) and not case.reply.doubts


def _opens_a_selection(case: Case, part: Mention, has_motor: bool) -> bool:
    """A name with no size does beside a load or a motor. A type's does alone, as it has no sizes to list."""
    if not part.is_bare_name or case.message.has_load:
        return part.is_bare_name
    card = card_of(part.thing)
    return bool(card and card.is_list and card.offers and (has_motor or not card.related))


def _selectors_for(case: Case, part: Mention) -> list[Plugin]:
    """The one that its card offers, or else its own."""
    card, selectors = card_of(part.thing), {plugin.name: plugin for plugin in case.knowledge.selectors}
    names = [offer.selector for offer in card.offers] if card else []
    names += [part.thing.plugin] if isinstance(part.thing, Token) else []
    own = [selectors[name] for name in names if name in selectors]
    return own[:1] or case.families or case.knowledge.selectors[:1]
