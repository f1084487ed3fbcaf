package org.linklab.lab;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/** Records to and from the page. A field that is missing, null or unknown is refused, unless it is marked as optional. */
final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    private Json() {}

    static <T> T read(byte[] body, Class<T> type) {
        try {
            T value = MAPPER.readValue(body, type);
            if (value == null) {
                throw new BadInputException("the request is empty");
            }
            return value;
        } catch (JacksonException e) {
            throw new BadInputException(
                    "the request is not one that the page sends: " + Names.brief(e.getOriginalMessage()), e);
        } catch (IOException e) {
            throw new BadInputException("the request is not JSON", e);
        }
    }

    static byte[] write(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
