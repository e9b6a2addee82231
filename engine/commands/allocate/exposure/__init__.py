"""`--exposure`: what each bill can become if other projects leave."""
