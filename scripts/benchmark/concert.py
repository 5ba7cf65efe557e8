"""FLAC files that are as much work to decode as music: tones under noise that differs between the channels."""
import shutil
import subprocess
from pathlib import Path

SECONDS = 240
SOUND = (f"anoisesrc=d={SECONDS}:r=44100:c=pink:a=0.15:seed=1[left];anoisesrc=d={SECONDS}:r=44100:c=pink:a=0.15:seed=2[right];"
         f"sine=f=220:d={SECONDS}[low];sine=f=1319:d={SECONDS}[high];"
         "[left][low]amix[one];[right][high]amix[two];[one][two]amerge,volume=2")


def files(root: Path, count: int) -> list[Path]:
    """Returns the files, in albums of ten. They are copies of one, which flac encodes at its default level the first time."""
    paths = [root / f"Band/Concert {number // 10 + 1}/{number % 10 + 1:02}.flac" for number in range(count)]
    if not root.exists():
        unfinished = root.with_suffix(".unfinished")
        shutil.rmtree(unfinished, ignore_errors=True)
        unfinished.mkdir(parents=True)
        wav = unfinished / "sound.wav"
        subprocess.run(["ffmpeg", "-v", "error", "-filter_complex", SOUND, "-ac", "2", "-bitexact", wav], check=True)
        subprocess.run(["flac", "--silent", "--delete-input-file", wav], check=True)
        for path in paths:
            copy = unfinished / path.relative_to(root)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(wav.with_suffix(".flac"), copy)
        wav.with_suffix(".flac").unlink()
        unfinished.rename(root)
    return paths
