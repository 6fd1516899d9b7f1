"""Stills and animations, and their small files."""

from collections.abc import Callable, Sequence
from io import BytesIO
from typing import TypeAlias

from PIL import Image, ImageChops, ImageSequence

Frames: TypeAlias = Sequence[tuple[Image.Image, int]]
"""Each with the milliseconds for which it is shown."""
Shot: TypeAlias = tuple[str, Callable[[], Image.Image | Frames]]
"""A picture's name, and what takes it. That holds until its scene goes on."""
_UNSEEN = 12
"""A difference in a colour's channel, of 255."""


def encode(picture: Image.Image | Frames, suffix: str) -> bytes:
    """The content of a PNG or GIF file with one palette."""
    frames = [(picture, 0)] if isinstance(picture, Image.Image) else picture
    palette = _palette([image for image, _ in frames])
    first, *rest = (
        image.quantize(palette=palette, dither=Image.Dither.NONE) for image, _ in frames
    )
    moving = {
        "save_all": True,
        "append_images": rest,
        "duration": [ms for _, ms in frames],
        "loop": 0,
    }
    content = BytesIO()
    first.save(content, suffix.lstrip("."), optimize=True, **(moving if rest else {}))
    return content.getvalue()


def look_alike(one: bytes, other: bytes) -> bool:
    """Whether two files differ at most as a line's smoothing does with the order of repaints."""
    ours, theirs = (
        ImageSequence.all_frames(Image.open(BytesIO(each)), lambda frame: frame.convert("RGB"))
        for each in (one, other)
    )
    shapes = [[(f.size, f.info.get("duration")) for f in each] for each in (ours, theirs)]
    return shapes[0] == shapes[1] and all(
        max(ImageChops.difference(a, b).tobytes()) <= _UNSEEN
        for a, b in zip(ours, theirs, strict=True)
    )


def _palette(images: Sequence[Image.Image]) -> Image.Image:
    """The commonest colours as they are, so that those with a meaning keep it, then the blends."""
    width, height = images[0].size
    strip = Image.new("RGB", (width, height * len(images)))
    for place, image in enumerate(images):
        strip.paste(image, (0, place * height))
    counted = sorted(strip.getcolors(strip.width * strip.height) or [], reverse=True)
    colours = [colour for _, colour in counted if isinstance(colour, tuple)]
    values = [value for colour in colours[:96] for value in colour]
    if blends := colours[96:]:
        others = Image.frombytes("RGB", (len(blends), 1), bytes(v for each in blends for v in each))
        values += (others.quantize(159).getpalette() or [])[: 159 * 3]
    palette = Image.new("P", (1, 1))
    palette.putpalette(values)
    return palette
