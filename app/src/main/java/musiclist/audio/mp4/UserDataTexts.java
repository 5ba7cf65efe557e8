package musiclist.audio.mp4;

import static java.nio.charset.StandardCharsets.UTF_16;

import java.util.List;
import musiclist.api.Tag;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.Picture;
import musiclist.audio.block.TagFormat;
import musiclist.audio.block.TagItem;
import musiclist.audio.names.TagNames;
import org.jspecify.annotations.Nullable;

/** The QuickTime and 3GPP tags beside an MP4 file's iTunes tags. One is removed when its name is set or removed. */
final class UserDataTexts implements TagFormat {
    private static final UserDataTexts FORMAT = new UserDataTexts();

    private UserDataTexts() {}

    static boolean holds(MemoryBox atom) {
        String type = atom.type();
        return UserData.isTag(type)
                && atom.body().size() >= 6
                && TagNames.usual().contains(TagNames.standard(type));
    }

    static EditableBlock parse(List<MemoryBox> atoms) {
        return new EditableBlock(FORMAT, atoms.stream().map(UserDataTexts::item).toList());
    }

    @Override
    public List<TagItem> encode(String name, List<Tag> values, List<TagItem> replaced) {
        return List.of();
    }

    @Override
    public @Nullable TagItem encode(Picture picture, List<Picture> others) {
        return null;
    }

    @Override
    public List<Tag> storable(String name, List<Tag> values) {
        return List.of();
    }

    private static TagItem item(MemoryBox atom) {
        String type = atom.type();
        Bytes text = atom.body().from(type.startsWith("©") ? 4 : 6);
        Tag value = type.equals("yrrc")
                ? new Tag(type, Long.toString(atom.body().bigAt(4, 2)), false)
                : text.startsWith("\376\377")
                        ? new Tag(type, text.text(UTF_16).split("\0", 2)[0], false)
                        : text.slice(0, text.indexOf(0)).utf8(type);
        return TagItem.ofText(type, TagNames.standard(type), List.of(value), atom.bytes());
    }
}
