package org.flexfolio.dsl.catalogue;

/** What holds for a property that is not set. */
public sealed interface Fallback {
    Fallback REQUIRED = new Required();
    Fallback NONE = new Absent();

    /** For the manual and for hover. */
    String description();

    /** The property must be set. */
    record Required() implements Fallback {
        @Override
        public String description() {
            return "required";
        }
    }

    /** There is no value: no limit, no cost. */
    record Absent() implements Fallback {
        @Override
        public String description() {
            return "none";
        }
    }

    /** There is no value, and the description says what that means, such as "the step". */
    record Implied(String description) implements Fallback {}

    /** One value as the user would write it while another property is set, and another while it is not. */
    record Depending(String property, String whileSet, String otherwise) implements Fallback {
        @Override
        public String description() {
            return otherwise + ", or " + whileSet + " with " + property;
        }
    }

    /** A value as the user would write it. */
    record Written(String description) implements Fallback {}

    /** The value of another property of the block. */
    record SameAs(String property) implements Fallback {
        @Override
        public String description() {
            return property;
        }
    }

    /** One way of a round trip: the square root of another property. */
    record RootOf(String property) implements Fallback {
        @Override
        public String description() {
            return "the square root of " + property;
        }
    }

    /** A round trip: the product of the properties that it stands for, each 100 % unless set. */
    record RoundTrip() implements Fallback {
        @Override
        public String description() {
            return "100 %";
        }
    }
}
