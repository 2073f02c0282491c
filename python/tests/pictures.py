from PIL import Image

INKS = [(0, 0, 0), (255, 255, 255), (255, 0, 0)]


def card(path, seed=0, size=(122, 250)):
    """Saves a picture in the panel's own inks, with no symmetry, which must reach the glass unchanged."""
    picture = Image.new("RGB", size)
    picture.putdata([INKS[(x * x // 50 + y // 3 + seed) % 3] for y in range(size[1]) for x in range(size[0])])
    picture.save(path, "PNG")
    return path


def pixels(path):
    with Image.open(path) as picture:
        return picture.size, picture.convert("RGB").tobytes()
