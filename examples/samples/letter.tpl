$# Strings in code may hold code again. #$
Dear ${name | or("guest ${id}")},
you owe \$${total * 1.2}.
