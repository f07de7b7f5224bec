// The generator copies the members of this class into the walk and into Main, with the parser's class for Grammar.
final class Components {
    private static final ClassValue<Method[]> ACCESSORS = new ClassValue<>() {
        @Override
        protected Method[] computeValue(Class<?> type) {
            if (!type.isRecord() || type.getDeclaringClass() != Grammar.class) return null;
            return Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toArray(Method[]::new);
        }
    };

    private static boolean isOwnRecord(Object value) {
        return value instanceof Record && ACCESSORS.get(value.getClass()) != null;
    }

    private static List<?> componentsOf(Object record) {
        var components = new ArrayList<Object>();
        try {
            for (Method accessor : ACCESSORS.get(record.getClass())) components.add(accessor.invoke(record));
        } catch (ReflectiveOperationException error) {
            throw new IllegalStateException(error);
        }
        return components;
    }
}
