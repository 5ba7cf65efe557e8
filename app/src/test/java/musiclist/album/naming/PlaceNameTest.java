package musiclist.album.naming;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceNameTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Old Mill, Delft                              | Old Mill                        | Delft
            Dome, Reno, NV                               | Dome                            | Reno, NV
            Ithaca, NY                                   |                                 | Ithaca, NY
            Ithaca NY                                    |                                 | Ithaca NY
            Oslo, Norway                                 |                                 | Oslo, Norway
            Asbury Park, NJ                              |                                 | Asbury Park, NJ
            Barton Hall, Cornell University, Ithaca, NY  | Barton Hall, Cornell University | Ithaca, NY
            Delft, Netherlands - Town Hall               | Town Hall                       | Delft, Netherlands
            Town Hall - Delft                            | Town Hall                       | Delft
            Delft, Town Hall                             | Town Hall                       | Delft
            London, Old Mill                             | Old Mill                        | London
            Live at Town Hall                            | Town Hall                       |
            Live in Paris                                |                                 | Paris
            Stadthalle                                   | Stadthalle                      |
            Old Mill, New York, NY                       | Old Mill                        | New York, NY
            Town Hall, New York                          | Town Hall                       | New York
            Old Mill, Ithaca, New York, USA              | Old Mill                        | Ithaca, New York, USA
            Town Hall, England                           | Town Hall                       |
            Town Hall, late show                         | Town Hall                       |
            Old Mill                                     |                                 |
            Low Tide                                     |                                 |
            Low Tide - High Water                        |                                 |
            Low Tide, Vol. 2                             |                                 |
            Stand By Me                                  |                                 |
            """)
    void readsVenueAndCity(String text, String venue, String city) {
        assertThat(PlaceName.parse(text)).isEqualTo(new PlaceName(venue, city));
    }
}
