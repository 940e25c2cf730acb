"""The translations, icons and metadata agree with each other and with the code."""

import ast
from collections import defaultdict
from itertools import product
import json
from pathlib import Path
import re
from string import Formatter

from awesomeversion import AwesomeVersion
from homeassistant.const import __version__ as ha_version
from homeassistant.helpers import selector, service
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml_dict
import pytest

from custom_components.panel_instruments import errors
from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.devices import MODELS, ae500, lig2a
from custom_components.panel_instruments.devices.model import InstrumentConfig
from custom_components.panel_instruments.devices.smdf.declared import DeclaredKind, DeclaredPoint
from custom_components.panel_instruments.protocols import Protocol
from custom_components.panel_instruments.runtime.health import LINE_POINTS
from custom_components.panel_instruments.runtime.publishing import COMMON_POINTS
from custom_components.panel_instruments.translate import name_placeholders

ROOT = Path(__file__).parents[1]
SOURCE = ROOT / "custom_components" / DOMAIN


def load(path):
    def without_repeats(pairs):
        assert len(dict(pairs)) == len(pairs), f"{path.name} repeats a key"
        return dict(pairs)

    return json.loads(path.read_text(encoding="utf-8"), object_pairs_hook=without_repeats)


def leaves(tree, path=()):
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from leaves(value, (*path, key))
        else:
            yield (*path, key), value


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


LANGUAGES = {path.stem: load(path) for path in (SOURCE / "translations").glob("*.json")}
EN = LANGUAGES["en"]
TEXTS = {language: dict(leaves(tree)) for language, tree in LANGUAGES.items()}
FLOWS = (EN["config"], EN["config_subentries"]["instrument"])
ICONS = load(SOURCE / "icons.json")
SERVICES = load_yaml_dict(SOURCE / "services.yaml")
MODULES = {path.relative_to(SOURCE): ast.parse(path.read_bytes()) for path in SOURCE.rglob("*.py")}

each_language = pytest.mark.parametrize("language", sorted(LANGUAGES))


def test_languages_have_the_same_keys_and_placeholders():
    en, ja = ({key: placeholders(text) for key, text in TEXTS[x].items()} for x in ("en", "ja"))
    assert ja == en


def test_japanese_is_translated():
    symbols = r"I(gr|or|o)|ARW|RKC|SMDF|Modbus (RTU|ASCII)|OUT\{number\} MV"
    for key, text in TEXTS["ja"].items():
        assert re.search("[ぁ-ヿ一-鿿]", text) or re.fullmatch(symbols, text), key
        assert not re.search("[a-z]+ [a-z]+ [a-z]+", text), key


def test_field_names_in_messages_stay_as_typed():
    for key, text in TEXTS["en"].items():
        for name in re.findall(r"(?<![{\w])[a-z]+(?:_[a-z]+)+", text):
            assert name in TEXTS["ja"][key], key


@each_language
def test_hassfest_rules(language):
    for key, text in TEXTS[language].items():
        assert all(re.fullmatch("[a-z0-9]([a-z0-9_-]*[a-z0-9])?", part) for part in key), key
        assert text, key
        assert text == text.strip(), key
        assert not re.search(r"  | \n", text), key
        assert not re.search(r"\b(https?|ftp)://|\bwww\.", text), key
        assert not re.search("<[a-zA-Z/!]", text), key
        assert not re.search(r"'\{\w+\}'", text), key
        # References are expanded only in Home Assistant's own build.
        assert "[%" not in text, key
        assert all(name.isidentifier() for name in placeholders(text)), key


def test_every_form_field_has_help():
    steps = [step for flow in FLOWS for step in flow["step"].values()]
    sections = [section for step in steps for section in step.get("sections", {}).values()]
    for form in (*steps, *sections):
        assert form.get("data", {}).keys() == form.get("data_description", {}).keys(), form


def test_every_step_that_is_shown_has_a_title():
    shown = {
        key
        for path, call in calls()
        for argument in (
            *(keyword.value for keyword in call.keywords if keyword.arg == "step_id"),
            *(call.args[:1] if called(call) == "_form" else ()),
        )
        if called(call) != "async_show_progress"
        for key in strings(argument, MODULES[path])
    }
    assert "manual" in shown
    assert shown <= {key for flow in FLOWS for key, step in flow["step"].items() if step["title"]}


def test_manifest_and_hacs_agree():
    manifest, hacs = load(SOURCE / "manifest.json"), load(ROOT / "hacs.json")
    assert list(manifest) == ["domain", "name", *sorted(manifest.keys() - {"domain", "name"})]
    assert {"codeowners", "documentation", "issue_tracker", "iot_class"} <= manifest.keys()
    assert AwesomeVersion(manifest["version"]).valid
    assert (manifest["domain"], manifest["name"]) == (DOMAIN, hacs["name"])
    assert manifest["config_flow"] is True
    assert hacs["filename"] == f"{DOMAIN}.zip"
    assert AwesomeVersion(hacs["homeassistant"]) <= ha_version
    for path in (ROOT / "blueprints").rglob("*.yaml"):
        needs = load_yaml_dict(path)["blueprint"]["homeassistant"]
        assert needs == {"min_version": hacs["homeassistant"]}


async def test_actions_are_the_same_everywhere(hass, enable_custom_integrations):
    assert await async_setup_component(hass, DOMAIN, {})
    registered = hass.services.async_services_for_domain(DOMAIN).keys()
    assert registered == service._SERVICES_SCHEMA(SERVICES).keys()
    assert registered == EN["services"].keys() == ICONS["services"].keys()


@pytest.mark.parametrize("action", SERVICES)
def test_action_fields_have_names_help_and_selectors(action):
    texts, fields = EN["services"][action], dict(SERVICES[action]["fields"])
    sections = {key for key, field in fields.items() if "fields" in field}
    for key in sections:
        fields |= fields.pop(key)["fields"]
    assert texts.get("sections", {}).keys() == sections
    assert texts["fields"].keys() == fields.keys()
    described = [texts, *texts["fields"].values()]
    for field in fields.values():
        ((kind, config),) = selector.validate_selector(field["selector"]).items()
        if kind == "select":
            options = EN["selector"][config["translation_key"]]["options"]
            assert options.keys() == set(config["options"])
        elif kind == "object" and "fields" in config:
            parts = EN["selector"][config["translation_key"]]["fields"]
            assert config["fields"].keys() <= parts.keys()
            described += parts.values()
        elif kind == "device":
            named = {f["model"] for f in config["filter"] if "model" in f}
            assert named <= {m.title for m in MODELS.values()}
    assert all(text["name"] and text["description"] for text in described)


def test_choices_in_forms_have_labels():
    choices = {"model": MODELS, "protocol": Protocol, "label": lig2a.LABELS}
    for key, options in choices.items():
        assert EN["selector"][key]["options"].keys() == set(options)


def calls():
    for path, module in MODULES.items():
        yield from ((path, node) for node in ast.walk(module) if isinstance(node, ast.Call))


def called(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", None)


def strings(node, module):
    """Give the texts that an expression can be, following its module's names and tables."""
    match node:
        case ast.Constant(str(text)):
            return {text}
        case ast.IfExp():
            sources = [node.body, node.orelse]
        case ast.BoolOp() | ast.Dict():
            sources = node.values
        case ast.Call(func=ast.Attribute(value=table, attr="get")):
            sources = [table, *node.args[1:]]
        case ast.Call(func=ast.Name(name)):
            sources = [
                statement.value
                for function in module.body
                if isinstance(function, ast.FunctionDef) and function.name == name
                for statement in ast.walk(function)
                if isinstance(statement, ast.Return)
            ]
        case ast.Name(name):
            # The nearest one above is the one in scope.
            above = [
                statement
                for statement in ast.walk(module)
                if isinstance(statement, ast.Assign)
                and statement.lineno < node.lineno
                and name in (getattr(target, "id", None) for target in statement.targets)
            ]
            sources = [max(above, key=lambda statement: statement.lineno).value] if above else []
        case _:
            sources = []
    return {text for source in sources for text in strings(source, module)}


def raised():
    """Give each error's module, key and placeholders; None where they are passed as a mapping."""
    classes = {name for name, value in vars(errors).items() if isinstance(value, type)}
    for path, call in calls():
        if (name := called(call)) not in classes:
            continue
        given = {keyword.arg for keyword in call.keywords}
        if name == "RefusalError":
            given = {"code"}
        default = {"GarbledReplyError": "garbled_reply", "NoReplyError": "no_reply"}.get(name)
        arguments = call.args[name == "GarbledReplyError" :]
        keys = strings(arguments[0], MODULES[path]) if arguments else {default}
        # Only another error's key may be passed on without being traced.
        assert keys or ast.unparse(arguments[0]).endswith(".key"), f"{path}:{call.lineno}"
        for key in keys:
            yield path, key, None if None in given else given


def test_every_error_has_a_text_and_every_text_an_error():
    in_forms = {key for flow in FLOWS for key in flow["error"]}
    # A form wraps every refusal in this one.
    keys = {"refused", *(key for _, key, _ in raised())}
    assert keys == in_forms | EN["exceptions"].keys()
    for path, key, _ in raised():
        if path.parts[0] == "flows":
            assert key in FLOWS[1]["error"], path
        elif path.name == "config_flow.py":
            assert key in FLOWS[0]["error"], path
        elif path.parts[0] in ("actions", "protocols") or path.name.endswith("actions.py"):
            assert key in EN["exceptions"], path


def test_errors_bring_their_placeholders():
    for path, key, given in raised():
        if path.parts[0] != "flows" and key in EN["exceptions"]:
            text = EN["exceptions"][key]["message"]
        else:
            text = FLOWS[1]["error"].get(key) or FLOWS[0]["error"][key]
        assert given is None or placeholders(text) <= given, (path, key)


def test_every_abort_and_repair_has_a_text():
    aborts, repairs = {"reconfigure_successful"}, set()
    for path, call in calls():
        if called(call) in ("AbortFlow", "async_abort"):
            aborts |= strings(call.args[0] if call.args else call.keywords[0].value, MODULES[path])
        elif called(call) in ("report", "_report"):
            repairs |= strings(call.args[1], MODULES[path])
    assert aborts == {key for flow in FLOWS for key in flow["abort"]}
    assert repairs == EN["issues"].keys()
    # A repair that can be confirmed has its description in its flow; hassfest allows only one.
    notices = [issue for issue in EN["issues"].values() if issue.keys() != {"title", "fix_flow"}]
    assert all(issue.keys() == {"title", "description"} for issue in notices)


def variants(model):
    """Give options and memories that between them bring out every point."""
    if model == "lig2a":
        return [({"label": label}, {}) for label in lig2a.LABELS]
    if model == "ae500":
        return [({}, {"fitted": dict.fromkeys(ae500._IDENTIFIERS, 1)})]
    if model == "smdf":
        declared = [
            DeclaredPoint(DeclaredKind.ITEM, 0, 2, 1),
            DeclaredPoint(DeclaredKind.ITEM, 0, 2, 3, minimum="0", maximum="9", decimals=1),
            DeclaredPoint(DeclaredKind.ANALOG, 0, 12, 1, minimum="0", maximum="9", decimals=2),
            DeclaredPoint(DeclaredKind.DIGITAL, 0, 14, 1),
        ]
        card = {"loops": [1, 2], "terminals": [[11, False, 0, 0], [13, True, 0, 4]]}
        return [({"points": [point.dump() for point in declared]}, {"cards": {"0": card}})]
    return [
        ({}, {"profile": {"input_type": 0, **{f"function_{n}": code for n in (1, 2, 3)}}})
        for code in range(0x14)
    ]


def devices():
    """Give the points of each device that there can be."""
    yield LINE_POINTS
    for model, read_only in product(MODELS.values(), (False, True)):
        for options, memory in variants(model.key):
            config = InstrumentConfig(
                model, next(iter(model.dialects)), 0 if model.has_cards else 1, options=options
            )
            cards = defaultdict(list)
            for point in (*COMMON_POINTS, *config.driver(memory).points):
                if shown := point.read_only() if read_only else point:
                    cards[shown.card].append(shown)
            yield from cards.values()


def test_every_point_has_a_name_and_every_name_a_point():
    points = {point for device in devices() for point in device}
    labels = {(point.kind.value, point.label or point.key) for point in points}
    assert labels == {(kind, label) for kind, names in EN["entity"].items() for label in names}
    for point in points:
        texts = EN["entity"][point.kind][point.label or point.key]
        assert placeholders(texts["name"]) == name_placeholders(point).keys(), point
        assert texts.get("state", {}).keys() >= {o for o in point.options if not o.isdigit()}, point


@each_language
def test_names_are_distinct_within_a_device(language):
    texts = LANGUAGES[language]["entity"]
    for device in devices():
        names = [
            texts[p.kind][p.label or p.key]["name"].format_map(name_placeholders(p)) for p in device
        ]
        assert len(set(names)) == len(names), names


def test_icons_belong_to_named_entities():
    for (category, *path), icon in leaves(ICONS):
        assert re.fullmatch("mdi:[a-z0-9-]+", icon), path
        if category == "entity":
            assert path[1] in EN["entity"][path[0]], path
