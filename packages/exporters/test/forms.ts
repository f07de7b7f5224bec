/** A grammar with each form that only the EBNF notation has. */
export const FORMS = `
  Program = @block(items:Statement);
  Statement = 'if' ~ test:Expr ':'^"a colon" @block(body:Statement) [@aligned('else' other:Expr)] | value:Expr;
  @operators(Atom)
  Expr = @postfix Call('(' @free({args:Expr %% ','} ')'))
       | @prefix Unary(op:'-')
       | @left Binary(op:('+' | '++'))
       | @nonassoc Binary(op:'<');
  Atom = @:Name | @:Quoted | @:Numbers;
  Name = /[a-z]+/i;
  Quoted = '%' tag:Name text:@text(@skip(Blanks, {!@same(tag) Name})) @same(tag) !%{ text === tag %};
  Numbers = {'0'}<4> {'1'}<1..6> {'2'}<2..> {'3' % '.'}<0..3> {'4' % ',' 'and'}<3..>;
  Blanks = / */;`;
