"""A repeatable library: 12 tracks an album, 10 albums an artist, 60% FLAC, and 200 KB of cover art in a quarter."""
import random
from pathlib import Path

from . import audio

TRACKS_AN_ALBUM = 12
WORDS = ("anchor autumn ballad beacon cellar copper crème dune eclipse ferry frost garden hollow island jalapeño "
         "ladder marble möwe needle orchard pier quarry ribbon saddle signal smørrebrød summit thunder timber "
         "valley violet wagon whistle willow window yonder zinc зима 港").split()


def generate(root: Path, tracks: int) -> None:
    chance = random.Random(508)

    def phrase(words: int) -> str:
        return " ".join(chance.choices(WORDS, k=words)).title()

    for number in range(tracks // TRACKS_AN_ALBUM):
        if number % 10 == 0:
            artist = f"{phrase(2)} {number // 10}"
            shelf = root / (artist + chance.choice(["", "", " [DK]", " [FR]", " [UK]", " [US]"]))
        year, title = str(chance.randrange(1965, 2026)), f"{phrase(3)} {number}"
        options = chance.choice(["", "", " [AUD]", " [OFF]", " [SBD]", " [SBD] [NFT]", " [SRC=BRD]"])
        album = shelf / f"{year}-{chance.randint(1, 12):02}-{chance.randint(1, 28):02}, {title}{options}"
        album.mkdir(parents=True)
        if chance.random() < 0.1:
            (album / "album.ini").write_text('album.option[GRADE] = "B+"\n')
        lossless, cover = chance.random() < 0.6, chance.choice([0, 0, 0, 200_000])
        for track in range(1, TRACKS_AN_ALBUM + 1):
            song, seconds = phrase(chance.randint(1, 3)), chance.randint(90, 420)
            tags = {"TITLE": song, "ARTIST": artist, "ALBUM": title, "DATE": year, "TRACKNUMBER": str(track), "GENRE": "Folk"}
            if lossless:
                audio.write_flac(album / f"{track:02} {song}.flac", seconds, tags, cover, chance.randbytes(16))
            else:
                audio.write_mp3(album / f"{track:02} {song}.mp3", seconds, tags, cover)
