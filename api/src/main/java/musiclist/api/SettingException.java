package musiclist.api;

/** Thrown by a plugin for a setting that is missing or wrong. The user sees the message as a usage error. */
public final class SettingException extends RuntimeException {
    /** Takes a message that names the setting, the value found and what was expected. */
    public SettingException(String message) {
        super(message);
    }
}
