package org.linklab.polar.engine.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TournamentTest {
    @ParameterizedTest
    @CsvSource({"1,1", "1,13", "3,17", "8,32", "33,70"})
    void knowsItsLeastEntryAsEntriesChangeAndItGrows(int start, int room) {
        SplittableRandom random = new SplittableRandom(room);
        Tournament tournament = new Tournament(room);
        List<Long> entries = new ArrayList<>();
        tournament.resize(start);
        for (int entry = 0; entry < start; entry++) {
            entries.add(random.nextLong());
            tournament.put(entry, entries.get(entry));
        }
        tournament.build();
        for (int step = 1; step <= 600; step++) {
            assertThat(tournament.least()).isEqualTo(Collections.min(entries));
            long value = random.nextLong();
            if (step % 100 == 0) {
                tournament.grow(value);
                entries.addAll(Collections.nCopies(Math.min(entries.size(), room - entries.size()), value));
            } else {
                int entry = step % 2 == 0 ? entries.indexOf(Collections.min(entries)) : random.nextInt(entries.size());
                entries.set(entry, value);
                tournament.change(entry, value);
            }
        }
        assertThat(tournament.size()).isEqualTo(room);
    }
}
