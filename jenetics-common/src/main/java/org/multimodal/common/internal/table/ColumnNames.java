package org.multimodal.common.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.multimodal.common.internal.variables.Scale;

/**
 * Gives each column of a table of trials a name of its own, although a term may be named like a variable. Writer and
 * reader ask in the order of the columns, and so agree.
 */
final class ColumnNames {
    static final String TRIAL = "trial";

    /** These are looked for by counting, so they stay as they are. Of two such columns, the later is the result. */
    private static final Pattern COUNTED = Pattern.compile("(objective|term|limit|residual) \\d+");

    private final Set<String> taken = new HashSet<>();
    private final String trial;

    ColumnNames(List<String> variables) {
        variables.forEach(name -> taken.add(Scale.key(name)));
        this.trial = unique(TRIAL, " number");
    }

    /** Returns the name of the column of the trials' numbers. */
    String trial() {
        return trial;
    }

    /** Returns the name of the next column of a result. */
    String next(String wish) {
        return COUNTED.matcher(wish).matches() ? wish : unique(wish, " result");
    }

    private String unique(String wish, String suffix) {
        return taken.add(Scale.key(wish)) ? wish : unique(wish + suffix, suffix);
    }
}
