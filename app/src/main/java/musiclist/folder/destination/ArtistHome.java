package musiclist.folder.destination;

import java.util.List;
import musiclist.album.ini.IniChange;

/**
 * An artist's folder that an album goes into.
 *
 * @param place its raw path below the root
 * @param name the artist's name as that folder and its ini file give it
 * @param iniChanges what its artist.ini must gain
 */
record ArtistHome(String place, String name, List<IniChange> iniChanges) {}
