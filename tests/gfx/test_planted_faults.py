"""The property tests notice small faults planted in a copy of the library."""

import pytest
from support.commands import BUILD, ROOT, run

# The test program, the file, the right code and the wrong.
FAULTS = {
    "a rotated dot is one row off": (
        "drawing",
        "surface",
        "y = gfx->height - 1 - y",
        "y = y ? y - 1 : 0",
    ),
    "a line breaks ties the other way": (
        "drawing",
        "line",
        "stroke.rise + stroke.length / 2",
        "stroke.rise + (stroke.length - !!stroke.length) / 2",
    ),
    "a clipped line stops short": (
        "drawing",
        "line",
        "*last = leaves < *last ? leaves : *last",
        "*last = leaves < *last ? leaves - !!leaves : *last",
    ),
    "a box's last byte is not marked": (
        "drawing",
        "box",
        "offset, offset + block.more)",
        "offset, offset + block.more - 1)",
    ),
    "huge circles overflow": ("drawing", "round", "(uint64_t)(radius - dy)", "(radius - dy)"),
    "a polygon's edge rounds down": ("drawing", "polygon", "width + height - 1,", "width,"),
    "a rotated bitmap is not mirrored": (
        "drawing",
        "bitmap",
        "mirror(bits) : bits",
        "bits : bits",
    ),
    "ink outside a cell is cut": ("drawing", "text", "glyph->left < 0 || ", ""),
    "unbuffered runs ignore a gap": (
        "drawing",
        "unbuffered",
        "address != run->address + run->count || ",
        "",
    ),
    "the hidden page misses a frame": ("flush", "flush", "if (!gfx->drawn.all)", "if (0)"),
    "drawing overtakes the DMA": ("flush", "surface", "if (gfx->sending && ", "if (0 && "),
    "the planner runs on too little": ("planner", "planner", "NEW_RUN_COST 8u", "NEW_RUN_COST 5u"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_comparison_fails(fault, tmp_path):
    program, part, right, wrong = FAULTS[fault]
    source = (ROOT / f"sw/lib/gfx/{part}.c").read_text()
    assert source.count(right) == 1, "the library has changed: plant this fault afresh"
    (tmp_path / "faulty.c").write_text(source.replace(right, wrong))

    flags = "-fsanitize=address,undefined", "-Isw/lib", "-Isw/lib/gfx"
    rest = BUILD / f"asan/tests/gfx/test_{program}.o", BUILD / "tests/gfx/rig.a", "-lcmocka"
    run("gcc", *flags, tmp_path / "faulty.c", *rest, "-o", tmp_path / "test")
    result = run(tmp_path / "test", status=None, env={"CMOCKA_TEST_ABORT": "1"})
    assert result.returncode != 0
    assert any(
        words in result.stdout + result.stderr
        for words in ("is wrong after", " != ", "is not within the range")
    ), "it failed, but not in a comparison"
