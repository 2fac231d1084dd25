"""Text traces: the picture, the listing, reports and hints."""

import pytest
from replay.captures import DRAW, PICTURE, SMALL, block, graphics, noise, replay, text, trace, word
from support.commands import ROOT
from support.pictures import assert_same, blank

TRACE = trace(DRAW)
SAVED_FORMS = {
    "plain": TRACE,
    "crlf": TRACE.replace("\n", "\r\n"),
    "cr": TRACE.replace("\n", "\r"),
    "no last newline": TRACE.rstrip(),
    "bom": TRACE.encode("utf-8-sig"),
    "utf-16": ("# \u00b5 \U0001f600\r\n" + TRACE).encode("utf-16"),
    "utf-16 big-endian, no bom": TRACE.encode("utf-16-be"),
    "utf-16 with lone surrogates": ("# \udc00 \ud800\n" + TRACE).encode("utf-16", "surrogatepass"),
    "utf-16 with an odd byte at the end": TRACE.encode("utf-16") + b"\x1a",
    "utf-32": TRACE.encode("utf-32"),
    "latin-1 comment": ("# caf\u00e9\n" + TRACE).encode("latin-1"),
    "lower case": TRACE.lower(),
    "0x": TRACE.replace(" ", " 0x"),
    "tabs and blank lines": TRACE.replace(" ", "\t").replace("\n", " \n\n\t"),
    "semicolons for spaces": TRACE.replace(" ", ";"),
    "semicolons for lines": TRACE.replace("\n", "; "),
    "comments": "; a, b, c\n" + TRACE.replace("S\n", "S ; poll\n").replace("0\n", "0# zero\n"),
}


@pytest.mark.parametrize("form", SAVED_FORMS)
def test_trace_draws_its_picture_however_it_was_saved(tmp_path, form):
    result = replay(tmp_path, SAVED_FORMS[form], *SMALL, "--strict")
    assert_same(result.picture, PICTURE, tmp_path)
    assert "hint" not in result.stderr


def test_a_trace_from_the_first_release_still_reads(tmp_path):
    content = (ROOT / "tests/replay/samples/trace_v1.txt").read_bytes()
    result = replay(tmp_path, content, "--module", "8x8", "--strict")
    assert result.picture.tobytes() == bytes([0x10, 0x38, 0x7C, 0xFE, 0x38, 0x38, 0x38, 0x00])
    assert result.stdout.count("read 1 byte") == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_line_numbers_survive_crlf_across_buffers(tmp_path, encoding):
    content = ("S\r\n" * 100000 + "X\r\n").encode(encoding)
    assert "capture:100001: " in replay(tmp_path, content, status=2).stderr


@pytest.mark.parametrize("shift", range(-2, 3))
def test_a_character_that_lies_across_two_buffers_stays_whole(tmp_path, shift):
    comment = "#" * (0x8000 - 5 + shift)  # after it, the pair of surrogates is near byte 0x10000
    content = f"{comment}\nD \U0001f600\n".encode("utf-16")
    assert "capture:2: '\U0001f600' is not a byte" in replay(tmp_path, content, status=2).stderr


def test_commands_are_listed_in_words(tmp_path):
    transfers = [*block(0x0800, range(20)), *word(0x21, 0x0203), ("C", 0xFB), ("C", 0xC5)]
    listing = replay(tmp_path, trace([*transfers, ("C", 0x9C), ("C", 0x55)])).stdout
    assert [" ".join(line.split()) for line in listing.splitlines()] == [
        "line 6 24 set address 0x0800",
        "line 8 B0 start auto write at 0x0800",
        "line 10 write 20 bytes: 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F ...",
        "line 50 B2 end auto mode",
        "line 56 21 set cursor to column 3, row 2",
        "line 58 FB set bit 3 at 0x0814",
        "line 60 C5 fetch the byte at 0x0814",
        "line 62 9C set display: graphics on, text on, cursor off, blink off",
        "line 64 55 undefined",
    ]
    assert replay(tmp_path, TRACE, "--quiet").stdout == ""


def test_a_read_that_differs_is_an_error(tmp_path):
    fetch = trace([*block(0, [0x5A]), *word(0x24, 0), ("C", 0xC5)]) + "S\n"
    replay(tmp_path, fetch + "R\n", "--strict")
    replay(tmp_path, fetch + "R 5A\n", "--strict")
    errors = replay(tmp_path, fetch + "R 5B\n", status=3).stderr
    assert "capture:22: error: read: the capture read 0x5B, but the model gives 0x5A" in errors


def test_a_driver_that_never_polls_gets_counted_warnings_and_its_picture(tmp_path):
    blind = TRACE.replace("S\n", "")
    result = replay(tmp_path, blind, *SMALL)
    assert_same(result.picture, PICTURE, tmp_path)
    assert result.stderr.count("warning: poll") == 3
    assert f"warning, {len(DRAW) - 3} times in all: poll" in result.stderr
    replay(tmp_path, blind, *SMALL, "--strict", status=3)


def test_pitch_30_under_the_6x8_strap_repeats_from_x_180_one_row_higher(tmp_path):
    source = noise(240, 129)
    result = replay(tmp_path, trace(graphics(source.tobytes(), 30)), "--font", "6")
    squeezed = blank(180, 129)
    for column in range(30):
        squeezed.paste(source.crop((8 * column + 2, 0, 8 * column + 8, 129)), (6 * column, 0))
    expected = blank(240, 128)
    expected.paste(squeezed, (0, 0))
    expected.paste(squeezed, (180, -1))
    assert_same(result.picture, expected, tmp_path)
    assert "hint: pitch and font strap disagree" in result.stderr


MISTAKES = {
    "pitch and font strap disagree": graphics([0x3F] * 96, 6),
    "pitch is too small": graphics(bytes(64), 3),
    "never switched on": DRAW[:-1],
    "areas overlap": [*text(bytes(8), 4, home=0x083F), *DRAW, ("C", 0x9C)],
    "sent in auto mode": [*DRAW, ("C", 0xB0), *word(0x24, 0)],
    "home address (command 0x40) was not seen": [*DRAW, ("C", 0x9C)],
    "power-up noise": graphics(bytes(32), 4),
    "ASCII minus 0x20": text(b"Hi      ", 4),
    "no mode set": [transfer for transfer in text(bytes(8), 4) if transfer != ("C", 0x80)],
}
NO_MISTAKES = {
    "areas that touch": [*text(bytes(8), 4, home=0x0840), *DRAW, ("C", 0x9C)],
    "a wide pitch for panning": graphics([0xFF] * 96, 6),
    "switched off at the end": [*DRAW, ("C", 0x90)],
}


@pytest.mark.parametrize("hint", MISTAKES)
def test_a_well_known_mistake_is_named(tmp_path, hint):
    lines = replay(tmp_path, trace(MISTAKES[hint]), *SMALL).stderr.splitlines()
    assert any(line.startswith("hint: ") and hint in line for line in lines)


@pytest.mark.parametrize("case", NO_MISTAKES)
def test_sound_use_gets_no_hint(tmp_path, case):
    assert "hint" not in replay(tmp_path, trace(NO_MISTAKES[case]), *SMALL, "--strict").stderr


def test_cgrom_replaces_the_glyphs(tmp_path):
    glyph = noise(8, 8)
    (tmp_path / "rom").write_bytes(bytes(8 * 0x7F) + glyph.tobytes())
    result = replay(tmp_path, trace(text([0x7F], 1)), "--module", "8x8", "--cgrom", "rom")
    assert_same(result.picture, glyph, tmp_path)


def test_ra6963_commands_are_opt_in(tmp_path):
    content = trace([*graphics(bytes(64), 4), *word(0xD0, 0x0101)])
    assert replay(tmp_path, content, *SMALL, "--strict", status=3).picture.getextrema() == (0, 0)
    result = replay(tmp_path, content, *SMALL, "--strict", "--ra6963")
    assert result.picture.getextrema() == (255, 255)


def test_dual_scan_panel_may_be_256_rows_tall(tmp_path):
    picture = noise(8, 256)
    halves = [*graphics(picture.tobytes()[:128], 1), *block(0x8800, picture.tobytes()[128:])]
    result = replay(tmp_path, trace(halves), "--module", "8x256", "--dual-scan", "--strict")
    assert_same(result.picture, picture, tmp_path)
