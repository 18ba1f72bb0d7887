package io.flextwin.producers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flextwin.core.BadInputException;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WidthsTest {
    @Test
    void widthsAreARangeAListOrOneNumber() {
        assertThat(Widths.parse("2-4").values()).containsExactly(2, 3, 4);
        assertThat(Widths.parse("3,4,7,16").values()).containsExactly(3, 4, 7, 16);
        assertThat(Widths.parse("4").values()).containsExactly(4);
    }

    @Test
    void theSameChoiceIsEqualHoweverItIsWritten() {
        assertThat(Widths.parse(" 3, 1,2")).isEqualTo(Widths.parse("1 - 3")).hasToString("1-3");
    }

    @Property(seed = "2", tries = 200)
    void whatIsPrintedParsesBack(@ForAll @Size(min = 1, max = 6) Set<@IntRange(min = 1, max = 10) Integer> values) {
        Widths widths = new Widths(List.copyOf(values));
        assertThat(Widths.parse(widths.toString())).isEqualTo(widths);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''          | such as 1-16
            3,,4        | such as 1-16
            -4          | such as 1-16
            99999999999 | such as 1-16
            0-4         | from 1 to 8192 slots, not 0
            1-999999999 | from 1 to 8192 slots, not 999999999
            16-1        | write 1-16
            3,4,3       | list each once
            """)
    void wrongWidthsAreRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Widths.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
