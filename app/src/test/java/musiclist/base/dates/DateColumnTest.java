package musiclist.base.dates;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class DateColumnTest {
    @Test
    void namesTheDateThatSettlesTheOrder() {
        DateColumn column = new DateColumn(new DateReader(LocalDate.of(2026, 6, 15)));
        column.add(2, "05/08/77");
        column.add(3, "25/05/77");

        assertThat(column.order()).isEqualTo(DateOrder.DMY);
        assertThat(column.explain(DateOrder.DMY))
                .isEqualTo("Read the dates day first, because \"25/05/77\" in line 3 cannot be month first.");
    }
}
