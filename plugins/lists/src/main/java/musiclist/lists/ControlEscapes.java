package musiclist.lists;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import org.jspecify.annotations.Nullable;

/** Escapes DEL and the C1 controls as well, which JSON allows as they are but some terminals interpret. */
final class ControlEscapes extends CharacterEscapes {
    @Override
    public int[] getEscapeCodesForAscii() {
        int[] codes = standardAsciiEscapesForJSON();
        codes[0x7F] = ESCAPE_STANDARD;
        return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int letter) {
        return Character.isISOControl(letter) ? new SerializedString("\\u00" + Integer.toHexString(letter)) : null;
    }
}
