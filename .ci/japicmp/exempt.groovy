import javassist.Modifier

// japicmp takes a public class for API even if the class around it is not, where no user can name it.
def isHidden(type) {
    type != null && (!(type.modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) || isHidden(type.declaringClass))
}
jApiClasses.removeIf { it.oldClass.present && isHidden(it.oldClass.get().declaringClass) }

// Exempts the released members that name an internal type, since no user's program can rely on them. A type is
// internal if its package is below org.multimodal.X.
def namesAnInternalType = { released ->
    released.present && (released.get().genericSignature ?: released.get().signature) =~ 'Lorg/multimodal/\\w+/\\w+/'
}
jApiClasses.each { type ->
    type.constructors.removeIf { namesAnInternalType(it.oldConstructor) }
    type.methods.removeIf { namesAnInternalType(it.oldMethod) }
    type.fields.removeIf { namesAnInternalType(it.oldFieldOptional) }
}
return jApiClasses
