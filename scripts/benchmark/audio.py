"""Writes FLAC and MP3 files of silence that take little room. Cover art is a hole in a sparse file."""
import functools
import struct
from pathlib import Path

RATE = 44100
FLAC_BLOCK = 32768
MP3_FRAME = b"\xff\xfb\x90\x40".ljust(417, b"\0")
ID3_NAMES = {"TITLE": b"TIT2", "ARTIST": b"TPE1", "ALBUM": b"TALB", "DATE": b"TYER", "TRACKNUMBER": b"TRCK", "GENRE": b"TCON"}


def write_flac(path: Path, seconds: int, tags: dict[str, str], cover: int, fingerprint: bytes) -> None:
    samples = seconds * RATE
    info = struct.pack(">HH6xQ", FLAC_BLOCK, FLAC_BLOCK, RATE << 44 | 1 << 41 | 15 << 36 | samples) + fingerprint
    entries = [f"{name}={value}".encode() for name, value in tags.items()]
    comments = struct.pack("<II", 0, len(entries)) + b"".join(struct.pack("<I", len(e)) + e for e in entries)
    front = b"fLaC" + struct.pack(">I", len(info)) + info + struct.pack(">I", 4 << 24 | len(comments)) + comments
    if cover:
        picture = struct.pack(">II10s6I", 3, 10, b"image/jpeg", 0, 600, 600, 24, 0, cover)
        front += struct.pack(">I", 6 << 24 | len(picture) + cover) + picture
    _write(path, front, cover, struct.pack(">I1024x", 0x81 << 24 | 1024) + _silence(samples))


def write_mp3(path: Path, seconds: int, tags: dict[str, str], cover: int) -> None:
    """Only the Xing header has the whole length; a dozen frames follow it."""
    frames = b""
    for name, value in tags.items():
        text = b"\1" + value.encode("utf-16")
        frames += struct.pack(">4sI2x", ID3_NAMES[name], len(text)) + text
    if cover:
        frames += struct.pack(">4sI2x", b"APIC", 14 + cover) + b"\0image/jpeg\0\3\0"
    size = len(frames) + cover + 256
    count = seconds * RATE // 1152
    xing = MP3_FRAME[:36] + struct.pack(">4s3I", b"Xing", 3, count, count * len(MP3_FRAME))
    front = b"ID3\3\0\0" + bytes(size >> shift & 0x7F for shift in (21, 14, 7, 0)) + frames
    _write(path, front, cover, bytes(256) + xing.ljust(len(MP3_FRAME), b"\0") + MP3_FRAME * 12)


def _write(path: Path, front: bytes, hole: int, back: bytes) -> None:
    with path.open("wb") as file:
        file.write(front)
        file.seek(len(front) + hole)
        file.write(back)


@functools.cache
def _silence(samples: int) -> bytes:
    return b"".join(_frame(at // FLAC_BLOCK, min(FLAC_BLOCK, samples - at)) for at in range(0, samples, FLAC_BLOCK))


@functools.cache
def _frame(number: int, samples: int) -> bytes:
    header = b"\xff\xf8\x79\x18" + chr(number).encode() + struct.pack(">H", samples - 1)
    return _with_crc(_with_crc(header, 0x107, 1) + bytes(6), 0x18005, 2)


def _with_crc(data: bytes, polynomial: int, width: int) -> bytes:
    rest = int.from_bytes(data + bytes(width), "big")
    while rest.bit_length() >= polynomial.bit_length():
        rest ^= polynomial << rest.bit_length() - polynomial.bit_length()
    return data + rest.to_bytes(width, "big")
